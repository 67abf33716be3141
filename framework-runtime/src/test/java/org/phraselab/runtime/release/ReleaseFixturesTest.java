package org.phraselab.runtime.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.lab.records.RecordStore;

/** What a release wrote still opens, and what it was given still has the same results. */
class ReleaseFixturesTest {
  private static final String RELEASES = "org.phraselab.runtime.release.Release#all";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(RELEASES)
  void commandsGiveTheSameOutput(Release release) throws IOException {
    assertPrinted(release, calls(release).make(folder));

    assertThat(folder.resolve("lm.arpa")).hasSameBinaryContentAs(written(release, "lm.arpa"));
    assertThat(withoutChecksum(folder.resolve("table/pairs.bin")))
        .isEqualTo(withoutChecksum(written(release, "table/pairs.bin")));
    for (Map.Entry<String, Path> file : FileTrees.files(written(release, "moses")).entrySet()) {
      assertThat(text(folder.resolve("moses").resolve(file.getKey())))
          .as(file.getKey())
          .isEqualTo(text(file.getValue()));
    }
  }

  /** Release 0.1.0 left these bytes of the header zero, and does not read them. */
  private static byte[] withoutChecksum(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, 48, 64, (byte) 0);
    return bytes;
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void modelAlignerLanguageModelAndTableOpen(Release release) throws IOException {
    assertPrinted(release, calls(release).use(release.written()));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void configsAndCompiledPluginsGiveTheSameResults(Release release) throws IOException {
    assertPrinted(release, calls(release).study());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void workspaceServesWithoutItsCorpusAlsoAfterCleaning(Release release) throws IOException {
    Calls calls = inStoredWorkspace(release, List.of("examples/articles.txt"));
    assertPrinted(release, calls.useRecords());

    calls.call("", "clean");

    assertPrinted(release, calls.useRecords());
    assertThat(calls.call("", "show stored/own")).contains("stranded", "wer");
    assertThat(figures(calls.call("", "compare stored --metric bleu --format csv")))
        .isEqualTo(figures(Files.readString(written(release, "printed/compare"))));
    Path model = folder.resolve("model");
    calls.call("", "export stored/own --trust-plugins --output", model);
    assertThat(calls.call("test.de", "translate --model", model))
        .isEqualTo(Files.readString(written(release, "printed/own")));
  }

  /** One record has source plugins, among them a metric named {@code wer}. */
  @ParameterizedTest
  @MethodSource(RELEASES)
  void recordsRerun(Release release) throws IOException {
    List<String> inputs = List.copyOf(FileTrees.files(release.given()).keySet());

    assertThat(inStoredWorkspace(release, inputs).call("", "rerun stored --trust-plugins"))
        .contains("baseline", "own");
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aChangedDigitInAWeightAScoreOrAStatisticIsFound(Release release) throws IOException {
    Path workspace = inStoredWorkspace(release, List.of()).workspace();
    Path record = new RecordStore(workspace).resolveOne("stored/own").folder();
    Map<String, String> places =
        Map.of(
            "(\"lm\": 0\\.\\d{9})\\d", "record.json",
            "(\"value\": \\d+\\.\\d{6})\\d", "record.json",
            "(\\n)\\d", "tests/test/bleu.statistics",
            "(order=)\\d", "config.conf");
    for (Map.Entry<String, String> place : places.entrySet()) {
      Path file = record.resolve(place.getValue());
      String intact = Files.readString(file);
      Files.writeString(
          file,
          Pattern.compile(place.getKey())
              .matcher(intact)
              .replaceFirst(found -> found.group().endsWith("1") ? "$12" : "$11"));

      InProcess.run("compare", "stored", "--workspace", workspace).refused(place.getValue());
      Files.writeString(file, intact);
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void exampleSourcesCompile(Release release) throws IOException {
    String paths = "plugins.paths = [\"%1$s/kinds\", \"%1$s/examples\"]".formatted(release.given());

    assertThat(calls(release).call("", "plugins list --set", paths))
        .contains("my-aligner", "my-tuner", "length-gap", "stutter", "outside-distance");
  }

  private Calls calls(Release release) {
    return new Calls(InProcess::pipe, release.given(), folder.resolve("workspace"));
  }

  /** The recorded paths are gone, so these inputs are put where they are found by their digests. */
  private Calls inStoredWorkspace(Release release, List<String> inputs) throws IOException {
    Calls calls = calls(release);
    FileTrees.copy(written(release, "workspace"), calls.workspace());
    Path downloads = Files.createDirectories(calls.workspace().resolve("downloads"));
    for (String input : inputs) {
      Path file = release.given().resolve(input);
      Files.write(downloads.resolve(Digest.of(file)), Files.readAllBytes(file));
    }
    return calls;
  }

  private static void assertPrinted(Release release, Map<String, String> printed)
      throws IOException {
    for (Map.Entry<String, String> entry : printed.entrySet()) {
      assertThat(entry.getValue())
          .as("what %s printed into '%s'", release, entry.getKey())
          .isEqualTo(Files.readString(written(release, "printed/" + entry.getKey())));
    }
  }

  /** A comparison up to its column of config differences, which now tells more. */
  private static List<List<String>> figures(String csv) {
    List<List<String>> rows = csv.lines().map(line -> List.of(line.split(",", -1))).toList();
    return rows.stream().map(row -> row.subList(0, rows.get(0).indexOf("changes"))).toList();
  }

  private static Path written(Release release, String name) {
    return release.written().resolve(name);
  }

  /** Two releases of zlib may compress the same text differently. */
  private static String text(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      boolean gzipped = file.toString().endsWith(".gz");
      return new String((gzipped ? new GZIPInputStream(in) : in).readAllBytes(), UTF_8);
    }
  }
}
