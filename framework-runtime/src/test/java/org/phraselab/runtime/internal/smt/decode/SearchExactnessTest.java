package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.plugins.search.internal.AStar;
import org.phraselab.plugins.search.internal.CubePruning;
import org.phraselab.plugins.search.internal.StackDecoding;

class SearchExactnessTest {
  // Pair scores are rounded to floats.
  private static final Offset<Double> CLOSE = within(1e-5);

  private record Case(Model model, Weights weights, int limit, List<String> source) {
    static Case of(long seed) {
      Random random = new Random(seed);
      Model model = SmallModels.random(random, random.nextInt(4) == 0);
      List<String> source = SmallModels.words(random, "aaabbbcccq", 1 + random.nextInt(5));
      return new Case(
          model, SmallModels.randomWeights(model, random), random.nextInt(6) - 1, source);
    }

    Map<List<String>, Double> all() {
      return BruteForce.of(model, weights, limit, source);
    }

    double optimum() {
      return Collections.max(all().values());
    }

    Decoder decoder(SearchStrategy strategy) {
      return new Decoder(model, weights, strategy);
    }
  }

  @Property(seed = "1")
  void withPruningOffBothBeamsListTheBestDistinctTranslations(@ForAll long seed) {
    Case test = Case.of(seed);
    Map<List<String>, Double> all = test.all();
    List<Double> expected =
        all.values().stream().sorted(Comparator.reverseOrder()).limit(30).toList();
    SearchStrategy stack =
        new StackDecoding(new StackDecoding.Settings(Integer.MAX_VALUE, 0, true, test.limit()));
    for (SearchStrategy strategy : List.of(stack, SmallModels.exhaustive(test.limit()))) {
      List<Translation> found =
          test.decoder(strategy).decode(test.source(), Decoder.Request.nBest(30)).translations();
      assertThat(found.stream().map(Translation::words))
          .doesNotHaveDuplicates()
          .hasSameSizeAs(expected);
      for (int i = 0; i < found.size(); i++) {
        assertThat(found.get(i).modelScore())
            .isCloseTo(expected.get(i), CLOSE)
            .isCloseTo(all.get(found.get(i).words()), CLOSE);
      }
    }
  }

  @Property(seed = "1")
  void aStarProvesTheOptimumAfterAGreedyStart(@ForAll long seed) {
    Case test = Case.of(seed);
    Decoding found =
        test.decoder(new AStar(new AStar.Settings(1_000_000, 1, test.limit())))
            .decode(test.source(), Decoder.Request.BEST);
    assertThat(found.optimal()).isTrue();
    assertThat(found.best().modelScore()).isCloseTo(test.optimum(), CLOSE);
  }

  @Property(seed = "1")
  void aStarOutOfMemoryClaimsNoMoreThanItProved(@ForAll long seed) {
    Case test = Case.of(seed);
    Decoding found =
        test.decoder(new AStar(new AStar.Settings(3, 1, test.limit())))
            .decode(test.source(), Decoder.Request.BEST);
    double shortfall = test.optimum() - found.best().modelScore();
    assertThat(shortfall).isBetween(-1e-5, found.optimal() ? 1e-5 : Double.MAX_VALUE);
  }

  @Property(seed = "1")
  void theWeightedScoresAddUpToTheModelScore(@ForAll long seed) {
    Case test = Case.of(seed);
    Decoder decoder = test.decoder(new CubePruning(new CubePruning.Settings(5, test.limit())));
    for (Translation each :
        decoder.decode(test.source(), Decoder.Request.nBest(5)).translations()) {
      double sum = Model.COPY_SCORE * each.copies();
      double[] scores = each.scores().dense();
      for (int i = 0; i < scores.length; i++) {
        sum += test.weights().dense()[i] * scores[i];
      }
      for (var sparse : each.scores().sparse().object2DoubleEntrySet()) {
        sum += test.weights().sparse().getOrDefault(sparse.getKey(), 0.0) * sparse.getDoubleValue();
      }
      assertThat(sum).isCloseTo(each.modelScore(), within(1e-9));
    }
  }

  @Property(seed = "1")
  void forcedDecodingFindsTheBestDerivationOfAnyTranslation(@ForAll long seed) {
    Case test = Case.of(seed);
    ForcedDecoder forced =
        new ForcedDecoder(test.decoder(new CubePruning(new CubePruning.Settings(1, test.limit()))));
    test.all().entrySet().stream()
        .limit(5)
        .forEach(
            each -> {
              Diagnosis found = forced.diagnose(test.source(), each.getKey());
              double gain = each.getValue() - found.best().modelScore();
              if (found.verdict() != Diagnosis.Verdict.CORRECT) {
                assertThat(found.forced().orElseThrow().modelScore())
                    .isCloseTo(each.getValue(), CLOSE);
                assertThat(found.verdict() == Diagnosis.Verdict.SEARCH_ERROR ? gain : -gain)
                    .isGreaterThan(-1e-5);
              }
            });
  }

  @Property(seed = "1")
  void theBestPathOfTheGraphHasTheModelScore(@ForAll long seed) {
    Case test = Case.of(seed);
    Decoding found =
        test.decoder(SmallModels.exhaustive(test.limit()))
            .decode(test.source(), new Decoder.Request(1, false, true));
    double[] best = new double[found.graph().get(found.graph().size() - 1).to() + 1];
    Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
    for (GraphArc arc : found.graph()) {
      best[arc.to()] = Math.max(best[arc.to()], best[arc.from()] + arc.score());
    }
    assertThat(best[best.length - 1]).isCloseTo(found.best().modelScore(), CLOSE);
  }
}
