package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.decoder;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.model;
import static org.phraselab.runtime.internal.smt.decode.SmallModels.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.plugins.features.internal.order.DistanceReordering;
import org.phraselab.plugins.search.internal.CubePruning;
import org.phraselab.runtime.internal.smt.score.FeatureFailure;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.ScoreColumn;

class DecoderTest {
  private static final ModelTable SMALL =
      table("main", 0, false, "a = x : -1", "a = y : -2", "b = z : -1", "c d = w : -1");

  private static List<String> translate(Model model, String source) {
    return decoder(model)
        .decode(Tokens.split(source), Decoder.Request.nBest(9))
        .translations()
        .stream()
        .map(each -> String.join(" ", each.words()))
        .toList();
  }

  @Test
  void futureCostsAreThoseOfTheWorkedExample() {
    Model model =
        model(
            table(
                "main",
                0,
                false,
                "0 = x : -1",
                "1 = x : -2",
                "2 = x : -1.5",
                "3 = x : -2.4",
                "4 = x : -1.4",
                "5 = x : -1",
                "6 = x : -1",
                "7 = x : -1.9",
                "8 = x : -1.6",
                "5 6 = x : -1.3",
                "6 7 = x : -2.2",
                "7 8 = x : -2.4",
                "5 6 7 = x : -2.3",
                "6 7 8 = x : -2.3",
                "5 6 7 8 = x : -2.3"));
    Options options =
        decoder(model)
            .withSearch(Tokens.split("0 1 2 3 4 5 6 7 8"), (search, bench) -> search.options());
    FutureCosts costs = new FutureCosts(options, 9, options::estimate);
    double[] expected = {-1, -3, -4.5, -6.9, -8.3, -9.3, -9.6, -10.6, -10.6};
    for (int open = 1; open <= 9; open++) {
      assertThat(costs.of(0, 0x1ffL >> open << open)).isCloseTo(expected[open - 1], within(1e-6));
    }
  }

  @Test
  void theJumpsOfTheWorkedExampleCostSix() {
    Model model =
        model(
            table("main", 0, false, "1 2 3 = p : 0", "6 = q : 0", "4 5 = r : 0", "7 = s : 0"),
            new DistanceReordering());
    Diagnosis found =
        new ForcedDecoder(decoder(model))
            .diagnose(Tokens.split("1 2 3 4 5 6 7"), Tokens.split("p q r s"));
    assertThat(found.verdict()).isEqualTo(Diagnosis.Verdict.MODEL_ERROR);
    assertThat(found.forced().orElseThrow().scores().dense()).containsExactly(0, -6);
  }

  @Test
  void anUnreachableReferenceNamesTheWordsThatNoOptionCovers() {
    Diagnosis found =
        new ForcedDecoder(decoder(model(SMALL)))
            .diagnose(List.of("a", "b"), List.of("y", "new", "z"));
    assertThat(found.verdict()).isEqualTo(Diagnosis.Verdict.UNREACHABLE);
    assertThat(found.uncovered()).containsExactly("new");
  }

  @Test
  void aWordWithoutAnEntryOfItsOwnIsCopiedOnlyAsALastResort() {
    Model model = model(SMALL, new DistanceReordering());
    assertThat(translate(model, "c d <s> c").get(0)).isEqualTo("w <s> c");
    assertThat(translate(model, "")).containsExactly("");
  }

  @Test
  void theTableLimitKeepsTheBestOptions() {
    ModelTable limited = table("main", 2, false, "a = x : -3", "a = y : -1", "a = z : -2");
    assertThat(translate(model(limited), "a")).containsExactly("y", "z");
  }

  @Test
  void aBackoffTableIsAskedOnlyForWhatTheFirstLacks() {
    List<ModelFeature> features = model(SMALL).features();
    Model backoff =
        new Model(List.of(SMALL, table("more", 0, true, "a = v : 0", "e = u : 0")), features);
    assertThat(translate(backoff, "a")).containsExactly("x", "y");
    assertThat(translate(backoff, "e")).containsExactly("u");
  }

  @Test
  void aFeatureMayKeepToOneTable() {
    PairFeature minusFive = (pair, out) -> out.add(-5);
    Model model =
        new Model(
            List.of(SMALL, table("more", 0, false, "a = v : 0")),
            List.of(
                new ModelFeature("listed", SmallModels.LISTED_SCORE),
                new ModelFeature("more", minusFive, minusFive, Optional.of("more"))));
    assertThat(translate(model, "a")).containsExactly("x", "y", "v");
  }

  @Test
  void aColumnGivesTheScoresOfItsFeature(@TempDir Path folder) throws IOException {
    PairFeature thirds = (pair, out) -> out.add(pair.givenScore(0) / 3);
    Path file = folder.resolve("column");
    ScoreColumn.write(new ModelFeature("f1", thirds), SMALL.table(), file, Workers.of(2));
    ModelTable withColumn =
        new ModelTable("main", SMALL.table(), 0, false, Map.of("f1", ScoreColumn.open(file)));
    PairFeature neverRun = (pair, out) -> out.add(Double.NaN);
    List<String> source = List.of("a", "b");
    assertThat(
            decoder(model(withColumn, neverRun))
                .decode(source, Decoder.Request.BEST)
                .best()
                .modelScore())
        .isEqualTo(
            decoder(model(SMALL, thirds)).decode(source, Decoder.Request.BEST).best().modelScore());
  }

  @Test
  void aBrokenFeatureOfAnyKindIsNamed() {
    Map<Feature, String> broken =
        Map.of(
            (PairFeature) (pair, out) -> out.add(Double.NaN), "NaN",
            (OptionFeature) (option, out) -> out.add(3, 1), "scoreNames()",
            (JumpFeature) (jump, out) -> out.add("name", 1), "isSparse()",
            (StatefulFeature) source -> (state, step, out) -> 1 / state, "by zero");
    broken.forEach(
        (feature, cause) ->
            assertThatThrownBy(() -> translate(model(SMALL, feature), "a"))
                .isInstanceOf(FeatureFailure.class)
                .hasMessageContainingAll("'f1'", "a -> x", cause));
  }

  @Test
  void sentencesFarLongerThanTheCoverageMaskAreTranslatedAtAnyLimit() {
    Model model = model(SMALL, new DistanceReordering());
    for (int limit : new int[] {0, 6, -1}) {
      Decoder decoder =
          new Decoder(
              model,
              new Weights(new double[] {1, 1}),
              new CubePruning(new CubePruning.Settings(20, limit)));
      assertThat(
              decoder.decode(Collections.nCopies(1000, "b"), Decoder.Request.BEST).best().words())
          .isEqualTo(Collections.nCopies(1000, "z"));
    }
    assertThatThrownBy(() -> translate(model, "b ".repeat(Decoder.MAX_WORDS + 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit is 10000");
  }
}
