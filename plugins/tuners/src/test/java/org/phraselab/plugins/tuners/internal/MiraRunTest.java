package org.phraselab.plugins.tuners.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.ScoreVector;
import org.phraselab.api.tuning.TuningProblem;

class MiraRunTest {
  @Test
  void takesCappedStepsUntilTheMarginHoldsAndAveragesThem() {
    CandidateList list =
        new CandidateList.Builder(1, 2)
            .add(ScoreVector.dense(0), 0, new double[] {10, 1})
            .add(ScoreVector.dense(2), 0, new double[] {11, 1})
            .build();
    TuningProblem problem = new TuningProblem(List.of(list), Problems.mean(true), new double[1], 1);

    double[] mean =
        new MiraRun(
                problem,
                new Background(problem),
                (sentence, weights, gains) -> new Rivals.All(list),
                new double[] {1},
                1,
                0.1)
            .meanWeights(4, new Random(1));

    // Two capped steps of 0.1 * 2, one that just opens the margin of 1, and then none.
    assertThat(mean[0]).isCloseTo((0.2 + 0.4 + 0.5 + 0.5) / 4, within(1e-9));
  }
}
