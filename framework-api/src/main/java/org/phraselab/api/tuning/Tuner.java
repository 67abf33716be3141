package org.phraselab.api.tuning;

import org.phraselab.api.Component;

/**
 * Finds good weights for fixed lists of candidate translations. It keeps no state between calls.
 */
@FunctionalInterface
public interface Tuner extends Component {
  /** New weights: finite, and as many as {@link TuningProblem#start()} has. */
  double[] tune(TuningProblem problem);

  /** False if the tuner keeps the starting weights, so that the dev set need not be translated. */
  default boolean needsCandidates() {
    return true;
  }
}
