package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/** Compiles and runs the programs in the library's manual, in order, against the distribution. */
class LibraryDocsIT {
  @TempDir Path folder;

  @Test
  void noJarOfTheLibraryCompetesWithTheHostsLogging() throws IOException {
    assertThat(FileTrees.files(Program.HOME.resolve("lib")).values())
        .isNotEmpty()
        .allSatisfy(
            file -> {
              try (ZipFile jar = new ZipFile(file.toFile())) {
                assertThat(jar.getEntry("META-INF/services/org.slf4j.spi.SLF4JServiceProvider"))
                    .isNull();
              }
            });
  }

  @Test
  void theProgramsOfTheManualRun() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder.resolve("experiments"));
    Files.copy(tiny.config(), tiny.file("demo.conf"));
    Program phraselab = Program.in(folder);
    Program java = phraselab.launchedBy(Path.of(System.getProperty("java.home"), "bin", "java"));
    String libraries = Program.HOME.resolve("lib") + "/*";
    List<String> programs =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Program.ROOT.resolve("docs/library.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(programs).hasSize(2);

    Path study = Files.writeString(folder.resolve("Ablation.java"), programs.get(0));
    assertThat(java.run("-cp", libraries, study).succeeded().out()).contains("baseline", "no-lex");

    phraselab.run("export", "tiny", "--output", "model").succeeded();
    Path translation = Files.writeString(folder.resolve("Translate.java"), programs.get(1));
    assertThat(java.run("-cp", libraries, translation).succeeded().lines()).hasSize(2 + 3);
  }
}
