package org.phraselab.runtime.internal.engine.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.Program;

/** Locales, paths and pipes, which only the real process meets. */
class SurroundingsIT {
  // The shell makes the accented path, since this JVM's own locale may be unable to.
  private static final String SCRIPT =
      """
      set -e
      mkdir "$1" && cd "$1"
      printf '%s\\n' 'Das IST grün.' 'In Köln ist es grün.' | gzip > "texte d'été"
      printf '%s\\n' 'It IS green.' 'In Cologne it is green.' > target
      echo "name = here, tuner.type = none, text.caser.type = lowercase
        corpus.train { source = \\"texte d'été\\", target = /dev/fd/3 }
        corpus.test { source = \\"texte d'été\\", target = target }" > études.conf
      "$2" run études.conf 3< <(cat target) >&2
      echo 'IN KÖLN IST ES GRÜN. ÎLE' | "$2" translate --run here --scores scores
      cat scores
      """;

  @Test
  void localesAndAccentedPathsDoNotChangeTheBytes(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("script"), SCRIPT);
    Program plain = Program.in(folder);
    Program bash = plain.launchedBy(Path.of("bash"));
    String expected =
        bash.with("LC_ALL", "C.UTF-8").run("script", "first", plain.launcher()).succeeded().out();
    assertThat(expected).contains("in cologne it is green", "île");
    assertThat(
            bash.with("LC_ALL", "C")
                .with("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR")
                .run("script", "a folder", plain.launcher())
                .succeeded()
                .out())
        .isEqualTo(expected);
  }
}
