package org.phraselab.plugins.tuners.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.Workers;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.ScoreVector;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.api.tuning.TuningProblem;

class TunersTest {
  @ParameterizedTest
  @CsvSource({"mira, true", "mira, false", "mert, true", "mert, false", "pro, true", "pro, false"})
  void learnedWeightsRankUnseenListsAsWellAsTheTrueOnes(String type, boolean higherIsBetter) {
    double[] weights = tuner(type, 2).tune(Problems.linear(1, 100, higherIsBetter));

    TuningProblem unseen = Problems.linear(2, 100, higherIsBetter);
    double ideal = unseen.gainOfWeights(Problems.TRUE_WEIGHTS);
    assertThat(unseen.gainOfWeights(unseen.start())).isLessThan(ideal - 3);
    assertThat(unseen.gainOfWeights(weights)).isCloseTo(ideal, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mira", "pro"})
  void sparseWeightsGetTheSignOfTheirEffect(String type) {
    double[] weights = tuner(type, 2).tune(sparseProblem());

    assertThat(weights[4]).isGreaterThan(3 * Math.abs(weights[6]));
    assertThat(weights[5]).isLessThan(-3 * Math.abs(weights[6]));
  }

  @Test
  void mertLeavesSparseWeightsAtZero() {
    assertThat(tuner("mert", 2).tune(sparseProblem())).endsWith(0, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mira", "mert", "pro"})
  void weightsAreTheSameAtAnyThreadCount(String type) {
    assertThat(tuner(type, 1).tune(sparseProblem()))
        .isEqualTo(tuner(type, 3).tune(sparseProblem()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mira", "mert", "pro"})
  void candidatesThatAllScoreZeroLeaveTheWeights(String type) {
    TuningProblem flat = Problems.of(1, 10, 0, true, scores -> -50);
    assertThat(tuner(type, 2).tune(flat)).containsExactly(flat.start(), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mira", "mert", "pro"})
  void oneSentenceAndAConstantScoreGiveFiniteWeights(String type) {
    double[] weights = tuner(type, 2).tune(Problems.linear(1, 1, true));

    assertThat(Arrays.stream(weights)).allMatch(Double::isFinite);
    assertThat(weights[Problems.DENSE - 1]).isBetween(0.001, 0.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mira", "mert", "pro"})
  void aFreeWeightGrowsUntilItOutweighsAMisleadingHeldOne(String type) {
    List<CandidateList> lists = new ArrayList<>();
    for (int sentence = 0; sentence < 200; sentence++) {
      lists.add(
          new CandidateList.Builder(1, 2)
              .add(ScoreVector.dense(0), 2, new double[] {0, 1})
              .add(ScoreVector.dense(1), 0, new double[] {100, 1})
              .build());
    }
    TuningProblem problem = new TuningProblem(lists, Problems.mean(true), new double[] {1.5}, 1);

    assertThat(tuner(type, 2).tune(problem)[0]).isGreaterThan(2);
  }

  @Test
  void noneKeepsTheWeightsAndNeedsNoCandidates() {
    TuningProblem problem = sparseProblem();
    assertThat(new NoTuning().tune(problem)).isEqualTo(problem.start());
    assertThat(new NoTuning().needsCandidates()).isFalse();
  }

  private static TuningProblem sparseProblem() {
    return Problems.of(1, 100, 3, true, scores -> scores[0] + (2 * scores[4]) - (2 * scores[5]));
  }

  private static Tuner tuner(String type, int threads) {
    Workers workers = Workers.of(threads);
    return switch (type) {
      case "mira" -> new Mira(new Mira.Settings(15, 2, 0.003, 1, 1), workers);
      case "mert" -> new Mert(new Mert.Settings(2, 3), workers);
      default -> new Pro(new Pro.Settings(500, 50, 10, 1), workers);
    };
  }
}
