package org.phraselab.plugins.features.internal.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.TableStatistics;
import org.phraselab.api.training.TrainingData;
import org.phraselab.api.training.WordTranslations;
import org.phraselab.plugins.features.internal.pairs.PhraseProbability.Smoothing;
import org.phraselab.testsupport.AlignedCorpora;

class PairFeaturesTest {
  // c(a, x) = 2, c(a, y) = 1, c(b, y) = 1, c(b, NULL) = 1, c(NULL, z) = 1.
  private static final AlignedCorpus CORPUS =
      AlignedCorpora.of("a b", "x y", "0-0 0-1 1-1", "a b", "x z", "0-0");

  @TempDir Path folder;

  /** A pair of a table with 60 pairs seen once, 15 seen twice and 100 in all. */
  private record Counted(double count, double sourceCount, double targetCount)
      implements PhrasePair, TableStatistics {
    @Override
    public Phrase source() {
      return Phrase.parse("a");
    }

    @Override
    public Phrase target() {
      return Phrase.parse("x");
    }

    @Override
    public Links links() {
      return Links.NONE;
    }

    @Override
    public long sourceDiversity() {
      return 2;
    }

    @Override
    public long targetDiversity() {
      return 5;
    }

    @Override
    public double givenScore(int place) {
      return place < 3 ? -place : Double.NaN;
    }

    @Override
    public TableStatistics statistics() {
      return this;
    }

    @Override
    public double distinctPairs() {
      return 100;
    }

    @Override
    public double pairsWithCount(int count) {
      return count > 2 ? 0 : 60.0 / (count * count);
    }

    @Override
    public double orientationCount(
        Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation orientation) {
      return 0;
    }
  }

  private record Linked(
      Phrase source, Phrase target, Links links, Links backwardLinks, boolean isCopy)
      implements PhrasePair {
    Linked(String source, String target, String links, String backwardLinks) {
      this(
          Phrase.parse(source),
          Phrase.parse(target),
          Links.parse(links),
          Links.parse(backwardLinks),
          false);
    }
  }

  @Test
  void unsmoothedProbabilitiesAreRelativeFrequencies() {
    assertProbabilities(phi(Smoothing.NONE), new Counted(1, 4, 10), 0.25, 0.1);
  }

  @Test
  void goodTuringDiscountsByTheCountsOfCountsWhereItHasThem() {
    assertProbabilities(phi(Smoothing.GOOD_TURING), new Counted(1, 4, 10), 0.5 / 4, 0.5 / 10);
    assertProbabilities(phi(Smoothing.GOOD_TURING), new Counted(2, 4, 10), 0.5, 0.2);
  }

  @Test
  void kneserNeyTakesADiscountAndBacksOffToDiversities() {
    double smoothed = 3 - 2.0 / 3 + 2.0 / 3 * 2 * 5 / 100;

    assertProbabilities(
        phi(Smoothing.KNESER_NEY), new Counted(3, 4, 10), smoothed / 4, smoothed / 10);
    assertProbabilities(phi(Smoothing.KNESER_NEY), new Counted(0.1, 1, 2), 0.04, 0.02);
  }

  @Test
  void aTableWithoutStatisticsIsNotSmoothed() {
    for (Smoothing smoothing : Smoothing.values()) {
      assertProbabilities(phi(smoothing), new Linked("a", "x", "", ""), 1, 1);
    }
  }

  @Test
  void lexicalWeightsAverageOverLinksAndExplainTheRestByTheEmptyWord() throws IOException {
    PhrasePair pair = new Linked("a b", "x y z", "0-0 0-1 1-1", "0-0 0-1");

    assertProbabilities(lexicalWeight(), pair, 2.0 / 3 * (1.0 / 3 + 0.5) / 2, (1 + 0.5) / 2);
  }

  @Test
  void aLongPairOfUnseenWordsDoesNotUnderflow() throws IOException {
    double[] scores = scores(lexicalWeight(), new Linked("new ".repeat(100), "x", "", ""));

    assertThat(scores[1]).isCloseTo(100 * Math.log(1e-9), within(1e-6));
  }

  @Test
  void modelOneSumsOverAllWordsAndFloorsUnseenPairs() throws IOException {
    WordTranslations words = translations();
    PairFeature ibm1 = new Ibm1Score(new Ibm1Score.Settings(() -> words, 1e-40));

    assertProbabilities(
        ibm1, new Linked("a b", "y", "", ""), (1.0 / 3 + 0.5) / 3, 0.5 / 2 * 1.5 / 2);
    assertProbabilities(ibm1, new Linked("new", "words", "", ""), 1e-40, 1e-40);
  }

  @Test
  void rarePairsAreMarkedByTheirCountRoundedUp() {
    PairFeature rare = new RarePair(new RarePair.Settings(2));

    assertThat(scores(rare, new Counted(0.2, 9, 9))).containsExactly(1, 0);
    assertThat(scores(rare, new Counted(2, 9, 9))).containsExactly(0, 1);
    assertThat(scores(rare, new Counted(2.5, 9, 9))).containsExactly(0, 0);
  }

  @Test
  void givenScoresThatAPairLacksAreZero() {
    assertThat(scores(new GivenScores(new GivenScores.Settings(1, 3)), new Counted(1, 1, 1)))
        .containsExactly(-1, -2, 0);
  }

  @Test
  void aCopiedWordScoresZero() throws IOException {
    PhrasePair copy =
        new Linked(Phrase.parse("q"), Phrase.parse("q"), Links.NONE, Links.NONE, true);
    for (PairFeature feature : List.of(lexicalWeight(), new RarePair(new RarePair.Settings(2)))) {
      assertThat(scores(feature, copy)).containsOnly(0);
    }
  }

  private static PairFeature phi(Smoothing smoothing) {
    return new PhraseProbability(new PhraseProbability.Settings(smoothing));
  }

  private PairFeature lexicalWeight() throws IOException {
    WordTranslations words = translations();
    return new LexicalWeight(new LexicalWeight.Settings(() -> words, 1e-9));
  }

  private WordTranslations translations() throws IOException {
    Object alignedOnly =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {TrainingData.class},
            (data, method, none) -> CORPUS);
    new RelativeFrequency().train((TrainingData) alignedOnly, folder);
    return new RelativeFrequency().load(folder);
  }

  private static void assertProbabilities(
      PairFeature feature, PhrasePair pair, double... expected) {
    assertThat(scores(feature, pair))
        .containsExactly(Arrays.stream(expected).map(Math::log).toArray(), within(1e-6));
  }

  private static double[] scores(PairFeature feature, PhrasePair pair) {
    double[] scores = new double[feature.scoreNames().size()];
    feature.score(
        pair,
        new ScoreSink() {
          @Override
          public void add(int score, double value) {
            scores[score] += value;
          }

          @Override
          public void add(String name, double value) {
            throw new AssertionError("a sparse score: " + name);
          }
        });
    return scores;
  }
}
