package org.phraselab.runtime.internal.smt.tune;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.phraselab.api.InputException;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.api.tuning.TuningProblem;

/** Calls a tuner and holds it to its contract. */
record CheckedTuner(Tuner tuner) {
  double[] tune(TuningProblem problem) {
    String subject = "The tuner " + tuner.getClass().getName();
    double[] weights;
    try {
      weights = tuner.tune(problem);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new IllegalStateException(subject + " failed: " + e, e);
    }
    int count = problem.start().length;
    if (weights.length != count || !Arrays.stream(weights).allMatch(Double::isFinite)) {
      throw new IllegalStateException(
          subject + " must return " + count + " finite weights, but did not.");
    }
    return weights;
  }
}
