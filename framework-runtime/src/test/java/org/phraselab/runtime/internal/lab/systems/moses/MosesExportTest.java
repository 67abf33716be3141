package org.phraselab.runtime.internal.lab.systems.moses;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.internal.formats.moses.MosesEscapes;

class MosesExportTest {
  private static final Path DEMO =
      Path.of(System.getProperty("phraselab.root"), "experiments/demo");
  private static final String EXPERIMENT =
      """
      name = small
      corpus {
        train { source = train.de, target = train.en }
        test { source = test.de, target = test.en }
      }
      text { tokenizer.type = whitespace, caser.type = none }
      aligner.type = diagonal
      features.lm.order = 3
      features.orientation.weights = [0.3, 0.1, 0.2, 0.25, 0.05, 0.15]
      phrase-table.limit = 1000
      search.pop-limit = 500
      tuner.type = none
      """;
  private static final String DEFAULTS = "search.distortion-limit = 6";
  private static final String MSLR =
      "features.orientation { orientations = mslr, weights = [0.3, 0.1, 0.2, 0.4, 0.25, 0.05, 0.15, 0.35] }";
  private static final String MONOTONICITY =
      "features.orientation { orientations = monotonicity, direction = forward, weights = [0.3, 0.1] }";
  private static final String HIERARCHICAL = "features.orientation.evidence = hierarchical";
  private static final String MORE_FEATURES =
      "features { ibm.type = ibm1-score, short { type = language-model, order = 2 } }";
  private static final String TWO_TABLES =
      "features.orientation = null, phrase-tables.more.symmetrizer = intersection";
  private static final String BACKOFF = TWO_TABLES + ", phrase-tables.more.mode = backoff";

  @TempDir static Path folder;
  private static String input;

  @BeforeAll
  static void train() throws IOException {
    for (String side : List.of("de", "en")) {
      Files.write(folder.resolve("train." + side), awkward("train." + side, 0, 300));
      Files.write(folder.resolve("test." + side), awkward("train." + side, 290, 315));
    }
    input = Files.readString(folder.resolve("test.de"));
    Path config = Files.writeString(folder.resolve("small.conf"), EXPERIMENT);
    InProcess.run("run", config, "--workspace", folder.resolve("workspace")).succeeded();
  }

  /** Lines of the demo corpus, with words that Moses' formats must escape. */
  private static List<String> awkward(String file, int start, int end) throws IOException {
    return Files.readAllLines(DEMO.resolve(file)).subList(start, end).stream()
        .map(line -> line.replace(".", " |||").replace(",", " [x]"))
        .toList();
  }

  private static Outcome export(Path output, String... sets) {
    List<Object> call = new ArrayList<>(List.of("export", "small", "--format", "moses"));
    call.addAll(List.of("--output", output, "--workspace", folder.resolve("workspace")));
    Stream.of(sets).forEach(set -> call.addAll(List.of("--set", set)));
    return InProcess.run(call.toArray());
  }

  private static Translated ours(String set) throws IOException {
    return Translated.byPhraselab(input, folder, "--run", "small", "--set", set);
  }

  @ParameterizedTest
  @ValueSource(strings = {MSLR, MORE_FEATURES, BACKOFF})
  void anExportReadsBackWithTheSameScores(String set, @TempDir Path output) throws IOException {
    export(output, set).succeeded();

    Translated read =
        Translated.byPhraselab(input, folder, "--moses-ini", output.resolve("moses.ini"));

    read.assertScoresAs(ours(set));
    assertThat(String.join("\n", read.lines())).contains("|||").doesNotContain("&#");
  }

  @ParameterizedTest
  @ValueSource(strings = {DEFAULTS, MSLR, MONOTONICITY, HIERARCHICAL, MORE_FEATURES, TWO_TABLES})
  @EnabledIfEnvironmentVariable(named = "PEERS", matches = ".+")
  void moses2GivesAnExportOurScores(String set, @TempDir Path output) throws Exception {
    export(output, set).succeeded();

    Translated.byMoses2(MosesEscapes.escape(input), output).assertScoresAs(ours(set));
  }

  @Test
  void namesOrdersAndHeldWeightsSuitMosesTools(@TempDir Path output) throws IOException {
    String set =
        "features { one_word { type = language-model, order = 1, tune = false }, lm.order = 7, phi.tune = false }";
    assertThat(export(output, set).succeeded().err())
        .contains("called oneWord", "--max-kenlm-order=7", "weights of phi");

    Path ini = output.resolve("moses.ini");
    assertThat(ini).content().containsPattern("name=oneWord .* order=2 tuneable=false");
    Translated.byPhraselab(input, folder, "--moses-ini", ini).assertScoresAs(ours(set));
  }

  @Test
  void featuresThatMosesLacksAreNamedAndNothingIsWritten() {
    Path output = folder.resolve("refused");

    export(output, "features { ops.type = operation-sequence, pairs.type = word-pairs }")
        .refused("ops, pairs", "--set features.ops=null");
    assertThat(output).doesNotExist();
  }

  @Test
  void aTableThatCannotListItsPairsIsRefused() {
    export(folder.resolve("refused"), "phrase-table.type = suffix-array").refused("on demand");
  }

  @Test
  void whatMosesWillDoDifferentlyGetsANotice(@TempDir Path output) throws IOException {
    assertThat(export(output, "decision.type = mbr").succeeded().err()).contains("decision rule");
    assertThat(output.resolve("moses.ini")).content().contains("# The decision rule");
  }
}
