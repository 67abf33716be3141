package org.phraselab.plugins.search.internal.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.decision.DecisionRule;
import org.phraselab.api.decision.DecisionRule.Candidate;
import org.phraselab.api.metric.Metric;

class DecisionRulesTest {
  private static final List<Candidate> OUTLIER_FIRST =
      List.of(
          candidate("the bank closes very early on fridays", -10),
          candidate("a dog runs over a meadow", -10.1),
          candidate("a dog runs over the meadow", -10.2),
          candidate("a dog runs over the grass", -10.3),
          candidate("the dog runs over the meadow", -10.4));

  @Test
  void bestTakesTheFirst() {
    assertThat(new Best().candidates()).isEqualTo(1);
    assertThat(new Best().choose(OUTLIER_FIRST)).isZero();
  }

  @Test
  void mbrPrefersTheConsensusToAnOutlierUnlessTheModelIsTrustedFully() {
    assertThat(mbr(0.5).choose(OUTLIER_FIRST)).isEqualTo(2);
    assertThat(mbr(100).choose(OUTLIER_FIRST)).isZero();
  }

  @Test
  void mbrCopesWithOneEmptyCandidateAndWithEqualScores() {
    assertThat(mbr(1).choose(List.of(candidate("", 0)))).isZero();
    assertThat(
            mbr(1).choose(List.of(candidate("x", 0), candidate("a b", 0), candidate("a b c", 0))))
        .isPositive();
  }

  @Test
  void mbrMinimizesTheExpectedErrorOfAGivenMetric() {
    DecisionRule rule =
        new MinimumBayesRisk(
            new MinimumBayesRisk.Settings(10, 0, Optional.of(new LengthError()), Optional.empty()));
    assertThat(rule.choose(List.of(candidate("a", 0), candidate("aaaa", -1), candidate("aa", -2))))
        .isEqualTo(2);
  }

  @Property(seed = "1", tries = 100)
  void scalingTheWeightsChangesNoChoice(@ForAll long seed) {
    Random random = new Random(seed);
    List<Candidate> list = new ArrayList<>();
    List<Candidate> scaled = new ArrayList<>();
    double score = 0;
    for (int i = 0; i < 20; i++) {
      score -= random.nextDouble();
      list.add(new Candidate(words(random), score));
      scaled.add(new Candidate(list.get(i).words(), 64 * score));
    }
    assertThat(mbr(2).choose(scaled)).isEqualTo(mbr(2).choose(list));
  }

  @Property(seed = "1", tries = 50)
  void sharedBitsAreClippedMatches(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<String>> candidates = Stream.generate(() -> words(random)).limit(12).toList();
    Similarity fast = new PairwiseBleu(candidates);
    for (int i = 0; i < candidates.size(); i++) {
      for (int j = 0; j < candidates.size(); j++) {
        assertThat(fast.of(i, j))
            .isCloseTo(slowBleu(candidates.get(i), candidates.get(j)), within(1e-12));
      }
    }
  }

  private static double slowBleu(List<String> hypothesis, List<String> reference) {
    if (hypothesis.isEmpty()) {
      return 0;
    }
    double product = 1;
    for (int n = 1; n <= 4; n++) {
      List<List<String>> unmatched = new ArrayList<>(ngrams(reference, n));
      double added = n == 1 ? 0 : 1;
      double matches = added;
      for (List<String> ngram : ngrams(hypothesis, n)) {
        matches += unmatched.remove(ngram) ? 1 : 0;
      }
      product *= matches / (ngrams(hypothesis, n).size() + added);
    }
    double ratio = (double) reference.size() / hypothesis.size();
    return Math.min(1, Math.exp(1 - ratio)) * Math.pow(product, 0.25);
  }

  private static List<List<String>> ngrams(List<String> words, int n) {
    return IntStream.rangeClosed(0, words.size() - n)
        .mapToObj(i -> words.subList(i, i + n))
        .toList();
  }

  private static List<String> words(Random random) {
    return random.ints(random.nextInt(25), 0, 4).mapToObj(word -> "w" + word).toList();
  }

  private static Candidate candidate(String text, double score) {
    return new Candidate(Tokens.split(text), score);
  }

  private static DecisionRule mbr(double sharpness) {
    return new MinimumBayesRisk(
        new MinimumBayesRisk.Settings(100, sharpness, Optional.empty(), Optional.empty()));
  }

  private static final class LengthError implements Metric {
    @Override
    public int statisticCount() {
      return 1;
    }

    @Override
    public Scorer forReferences(List<String> references) {
      return hypothesis ->
          new double[] {Math.abs(hypothesis.length() - references.get(0).length())};
    }

    @Override
    public double score(double[] statistics) {
      return statistics[0];
    }

    @Override
    public boolean higherIsBetter() {
      return false;
    }
  }
}
