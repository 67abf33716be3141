package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;

/**
 * Every later release must open the record and the model that each earlier one wrote. Just before a
 * release, write its own by running this test with {@code -DwriteFixtures}; never change old ones.
 */
class ReleaseFixturesTest {
  private static final Path FIXTURES = Program.ROOT.resolve("framework-runtime/src/test/fixtures");

  @TempDir Path workspace;

  @BeforeAll
  static void writeThisReleaseIfAsked(@TempDir Path folder) throws IOException {
    if (System.getProperty("writeFixtures") == null) {
      return;
    }
    Path release = FIXTURES.resolve(Installation.version());
    TinyExperiment tiny =
        new TinyExperiment(folder, "text = null, text {}", "search.pop-limit = 1000");
    PrintedRun run = tiny.run().get(0);
    FileTrees.delete(release);
    FileTrees.copy(run.stored().folder(), release.resolve("record"));
    tiny.call("export", run.id(), "--output", release.resolve("model")).succeeded();
  }

  static List<Path> releases() throws IOException {
    try (Stream<Path> releases = Files.list(FIXTURES)) {
      return releases.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theRecordIsShownAndCompared(Path release) {
    Path record = release.resolve("record");

    assertThat(InProcess.run("show", record, "--workspace", workspace).succeeded().out())
        .contains(StoredRun.open(record).id());
    assertThat(InProcess.run("compare", record, "--workspace", workspace).succeeded().out())
        .contains("baseline", "bleu");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theModelGivesTheRecordedTranslations(Path release) throws IOException {
    StoredRun record = StoredRun.open(release.resolve("record"));
    TestResult test = record.tests().get(0);
    try (Phraselab lab = Phraselab.open(workspace)) {
      assertThat(lab.loadModel(release.resolve("model")).translateAll(record.sources(test)))
          .isEqualTo(record.translations(test));
    }
  }
}
