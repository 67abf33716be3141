package org.phraselab.plugins.tuners.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.ScoreVector;
import org.phraselab.api.tuning.TuningProblem;

class ShortlistsTest {
  private static final double[] RATES = {1, 0.2, 5};
  private static final double[] GAINS = {1, -0.5};

  /** Matches per word, so that the gains move as other candidates are chosen. */
  private static final Metric PRECISION = Problems.mean(true);

  @Property(seed = "1", tries = 40)
  void aRunGivesTheSameBitsAsOnWholeLists(@ForAll long seed) {
    Random random = new Random(seed);
    TuningProblem problem = problem(random);
    double maxStep = Math.pow(10, -1 - random.nextInt(3));
    Background start = new Background(problem);
    Shortlists narrowed = new Shortlists(problem, RATES, Vectors.scaled(start.slopes(), 60));
    MiraRun.Lists whole =
        (sentence, weights, gains) -> new Rivals.All(problem.lists().get(sentence));

    assertThat(
            new MiraRun(problem, start, narrowed, RATES, 60, maxStep).meanWeights(8, new Random(1)))
        .containsExactly(
            new MiraRun(problem, start, whole, RATES, 60, maxStep).meanWeights(8, new Random(1)));
  }

  @Property(seed = "1", tries = 40)
  void noMoveMakesACandidateLeadThatWasLeftOut(@ForAll long seed) {
    Random random = new Random(seed);
    TuningProblem problem = problem(random);
    Shortlists shortlists = new Shortlists(problem, RATES, GAINS);
    for (int trial = 0; trial < 200; trial++) {
      double[] weights = problem.start();
      double[] gains = GAINS.clone();
      double[] moved = random.nextBoolean() ? weights : gains;
      moved[random.nextInt(moved.length)] += random.nextGaussian();
      int sentence = random.nextInt(problem.lists().size());

      assertThat(leaders(shortlists.of(sentence, weights, gains), weights, gains))
          .containsExactly(leaders(new Rivals.All(problem.lists().get(sentence)), weights, gains));
    }
  }

  @Test
  void aListIsShortNearTheStartAndWholeFarFromIt() {
    TuningProblem problem = problem(new Random(1));
    Shortlists shortlists = new Shortlists(problem, RATES, GAINS);

    assertThat(shortlists.of(0, problem.start(), GAINS).weightedStatistics(GAINS))
        .hasSizeLessThan(12);
    assertThat(shortlists.of(0, new double[] {50, 0, 0}, GAINS).weightedStatistics(GAINS))
        .hasSize(200);
  }

  /** The places of the best, the hope and the fear. */
  private static int[] leaders(Rivals list, double[] weights, double[] gains) {
    return IntStream.of(0, 1, -1)
        .map(sign -> list.leader(list.modelScores(weights), sign, list.weightedStatistics(gains)))
        .map(list::place)
        .toArray();
  }

  /** Whole numbers make many candidates tie. */
  private static TuningProblem problem(Random random) {
    List<CandidateList> lists = new ArrayList<>();
    for (int size : new int[] {200, 130, 60, 24, 23, 1}) {
      CandidateList.Builder list = new CandidateList.Builder(RATES.length, 2);
      for (int candidate = 0; candidate < size; candidate++) {
        double[] scores = new double[RATES.length];
        Arrays.setAll(scores, i -> Math.rint(2 * random.nextGaussian()));
        double[] statistics = {random.nextInt(6), 8 + random.nextInt(4)};
        list.add(ScoreVector.dense(scores), -random.nextInt(3), statistics);
      }
      lists.add(list.build());
    }
    return new TuningProblem(lists, PRECISION, new double[] {1, 0.5, -1}, 1);
  }
}
