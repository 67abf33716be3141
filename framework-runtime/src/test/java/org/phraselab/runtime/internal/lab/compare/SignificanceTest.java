package org.phraselab.runtime.internal.lab.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.Workers;
import org.phraselab.runtime.internal.smt.evaluate.Statistics;

/** The metric here is a ratio of sums, as BLEU's parts are: right words of all words. */
class SignificanceTest {
  private static final Workers WORKERS = Workers.of(2);

  private static double precision(double[] sums) {
    return 100 * sums[0] / sums[1];
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 3", "3, 2"})
  void aboutOneTrueTieInTwentyIsCalledSignificant(int seeds, int otherSeeds) {
    Random random = new Random(seeds + (10L * otherSeeds));
    int studies = 1000;
    int significant = 0;
    for (int study = 0; study < studies; study++) {
      int[] lengths = random.ints(60, 3, 20).toArray();
      Sample one = system(lengths, 0.5, seeds, random);
      Sample other = system(lengths, 0.5, otherSeeds, random);
      significant += new Randomization(new Resampling(0, 399, study), one).p(other) < 0.05 ? 1 : 0;
    }
    assertThat((double) significant / studies).isBetween(0.03, 0.07);
  }

  @Test
  void aRealDifferenceIsFound() {
    Random random = new Random(1);
    int[] lengths = random.ints(500, 3, 20).toArray();
    Randomization test = new Randomization(Resampling.DEFAULT, system(lengths, 0.5, 3, random));

    assertThat(test.p(system(lengths, 0.56, 3, random))).isEqualTo(1.0 / 5001);
  }

  @Test
  void identicalSystemsGetOne() {
    Random random = new Random(1);
    Sample sample = system(random.ints(100, 3, 20).toArray(), 0.5, 3, random);

    assertThat(new Randomization(Resampling.DEFAULT, sample).p(sample)).isEqualTo(1);
  }

  @Test
  void repeatingARunAddsNoEvidence() {
    Random random = new Random(1);
    int[] lengths = random.ints(100, 3, 20).toArray();
    Sample one = system(lengths, 0.5, 1, random);
    Sample other = system(lengths, 0.52, 1, random);

    assertThat(new Randomization(Resampling.DEFAULT, thrice(one)).p(thrice(other)))
        .isEqualTo(new Randomization(Resampling.DEFAULT, one).p(other));
  }

  @Property(seed = "1", tries = 10)
  void thePValueIsThatOfTryingEverySwap(@ForAll long seed) {
    Random random = new Random(seed);
    int[] lengths = random.ints(10, 3, 20).toArray();
    Sample one = system(lengths, 0.4, 2, random);
    Sample other = system(lengths, 0.5, 2, random);
    double observed = Math.abs(differenceAfter(0, one, other));
    long asLarge =
        IntStream.range(0, 1 << lengths.length)
            .filter(swaps -> Math.abs(differenceAfter(swaps, one, other)) >= observed - 1e-9)
            .count();

    assertThat(new Randomization(new Resampling(0, 40_000, 1), one).p(other))
        .isCloseTo((double) asLarge / (1 << lengths.length), within(0.01));
  }

  @Property(seed = "1", tries = 20)
  void aSubsetsSumIsThatOfItsMembers(@ForAll @IntRange(min = 1, max = 100) int size) {
    double[] values = new Random(size).doubles(size).toArray();
    int count = 5;

    double[] sums = new RandomSubsets(size, count, Resampling.DEFAULT.random(0)).sums(values);

    RandomGenerator random = Resampling.DEFAULT.random(0);
    double[] expected = new double[count];
    for (int first = 0; first < size; first += Integer.SIZE) {
      for (int subset = 0; subset < count; subset++) {
        int members = random.nextInt();
        for (int bit = 0; bit < Math.min(Integer.SIZE, size - first); bit++) {
          expected[subset] += ((members >>> bit) & 1) * values[first + bit];
        }
      }
    }
    assertThat(sums).containsExactly(expected, within(1e-9));
  }

  @Property(seed = "1", tries = 20)
  void replicatesAreTheScoresOfTheDrawnSentences(@ForAll @IntRange(min = 1, max = 40) int size) {
    Random random = new Random(size);
    Sample sample = system(random.ints(size, 3, 20).toArray(), 0.5, 2, random);
    Resampling resampling = new Resampling(Bootstrap.BATCH + 3, 0, size);

    double[] replicates = new Bootstrap(resampling, WORKERS).replicates(List.of(sample))[0];

    List<RandomGenerator> batches = List.of(resampling.random(0), resampling.random(1));
    for (int replicate = 0; replicate < replicates.length; replicate++) {
      RandomGenerator draws = batches.get(replicate / Bootstrap.BATCH);
      List<Integer> drawn = IntStream.range(0, size).mapToObj(i -> draws.nextInt(size)).toList();
      assertThat(replicates[replicate]).isCloseTo(sample.score(drawn), within(1e-9));
    }
  }

  @Test
  void aboutNineteenIntervalsInTwentyHoldTheTrueScore() {
    Random random = new Random(1);
    int studies = 400;
    int covered = 0;
    for (int study = 0; study < studies; study++) {
      Sample sample = system(random.ints(100, 3, 20).toArray(), 0.5, 3, random);
      Bootstrap bootstrap = new Bootstrap(new Resampling(250, 0, study), WORKERS);
      Interval interval = Interval.of(bootstrap.replicates(List.of(sample))[0]);
      covered += interval.low() < 50 && 50 < interval.high() ? 1 : 0;
    }
    assertThat((double) covered / studies).isBetween(0.91, 0.98);
  }

  @Test
  void holmsCorrectionStepsDownAndNeverFalls() {
    assertThat(Holm.correct(new double[] {0.01, 0.04, 0.03, 0.005}))
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    assertThat(Holm.correct(new double[] {0.7, 0.6})).containsExactly(1, 1);
  }

  /** As with real systems, a seed keeps most of the system's usual translations. */
  private static Sample system(int[] lengths, double quality, int seeds, Random random) {
    List<double[]> usual =
        IntStream.of(lengths).mapToObj(n -> sentence(n, quality, random)).toList();
    List<Statistics> runs = new ArrayList<>();
    for (int seed = 0; seed < seeds; seed++) {
      List<double[]> rows = new ArrayList<>(usual);
      rows.replaceAll(
          row -> random.nextInt(4) == 0 ? sentence((int) row[1], quality, random) : row);
      runs.add(Statistics.of(rows));
    }
    return new Sample(runs, SignificanceTest::precision, SignificanceTest::precision);
  }

  private static double[] sentence(int length, double quality, Random random) {
    return new double[] {(double) random.doubles(length).filter(x -> x < quality).count(), length};
  }

  private static Sample thrice(Sample sample) {
    return new Sample(
        Collections.nCopies(3, sample.seeds().get(0)),
        SignificanceTest::precision,
        SignificanceTest::precision);
  }

  private static double differenceAfter(int swaps, Sample one, Sample other) {
    double difference = 0;
    for (int seed = 0; seed < one.seeds().size(); seed++) {
      List<double[]> left = new ArrayList<>();
      List<double[]> right = new ArrayList<>();
      for (int sentence = 0; sentence < one.sentences(); sentence++) {
        boolean swapped = ((swaps >> sentence) & 1) == 1;
        (swapped ? right : left).add(one.seeds().get(seed).row(sentence));
        (swapped ? left : right).add(other.seeds().get(seed).row(sentence));
      }
      difference += precision(Statistics.of(left).total());
      difference -= precision(Statistics.of(right).total());
    }
    return difference;
  }
}
