package org.phraselab.runtime.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.Program;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/** Has the release whose launcher is {@code -DwriteFixtures} write its fixtures. */
@EnabledIfSystemProperty(named = "writeFixtures", matches = ".+")
class FixtureWriterTest {

  @Test
  void writesTheFixturesOfANewRelease(@TempDir Path folder) throws IOException {
    Program program = Program.in(folder).launchedBy(Path.of(System.getProperty("writeFixtures")));
    String version = program.run("--version").succeeded().out().replace("Phraselab", "").strip();
    Release release = new Release(Release.FIXTURES.resolve(version));
    assertThat(release.written()).as("a release's fixtures never change").doesNotExist();

    // Records hold the paths of their inputs, so the release works on a copy.
    Path given = folder.resolve("given");
    FileTrees.copy(release.given(), given);
    Path out = Files.createDirectory(folder.resolve("written"));
    Calls stored = new Calls(program::pipe, given, out.resolve("workspace"));
    Calls others = new Calls(program::pipe, given, folder.resolve("workspace"));

    stored.call("", "run <stored.conf");
    stored.call("", "export stored/own --output", out.resolve("model"));
    Map<String, String> printed = new HashMap<>(stored.useRecords());
    printed.put("compare", stored.call("", "compare stored --metric bleu --format csv"));
    printed.putAll(others.make(out));
    printed.putAll(others.use(out));
    printed.putAll(others.study());

    Path texts = Files.createDirectory(out.resolve("printed"));
    for (Map.Entry<String, String> entry : printed.entrySet()) {
      Files.writeString(texts.resolve(entry.getKey()), entry.getValue());
    }
    for (String name : List.of("tmp", "guard", "digests", "plugins", "own-plugins")) {
      FileTrees.delete(stored.workspace().resolve(name));
    }
    Files.delete(out.resolve("links"));
    FileTrees.copy(out, release.written());
  }
}
