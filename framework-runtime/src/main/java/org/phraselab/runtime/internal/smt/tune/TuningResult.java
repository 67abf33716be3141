package org.phraselab.runtime.internal.smt.tune;

import java.util.List;
import org.phraselab.runtime.internal.smt.decode.Weights;

/**
 * The weights that translated the dev set best, and the way there.
 *
 * @param curve empty if nothing was tuned
 * @param notices what the user should know about the result; they have been logged
 */
public record TuningResult(Weights weights, List<DevScore> curve, List<String> notices) {
  /**
   * One translation of the dev set.
   *
   * @param iteration how often the weights had been renewed; 0 for the starting weights
   * @param score the tuning metric's score of the best translations
   */
  public record DevScore(int iteration, double score) {}
}
