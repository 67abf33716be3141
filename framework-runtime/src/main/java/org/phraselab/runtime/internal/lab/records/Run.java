package org.phraselab.runtime.internal.lab.records;

import java.util.List;
import java.util.Map;

/**
 * One variant with one seed: what was run and how it went. Maps keep the order they were given in.
 *
 * @param sweep the swept keys and this variant's values; empty outside a sweep
 * @param weights the final weights, by score name
 * @param tuning the dev score of each iteration; empty for an untuned system
 * @param figures further results that belong to no test set, named as in {@link Figure}
 * @param steps every step that the run needs, each after its inputs
 */
public record Run(
    String experiment,
    String variant,
    long seed,
    Batch batch,
    Map<String, String> sweep,
    Provenance provenance,
    Map<String, Double> weights,
    List<TuningPoint> tuning,
    Map<String, Double> figures,
    List<StepRecord> steps) {

  /**
   * The call of {@code run} that last produced this run.
   *
   * @param startedMillis when the call began, since the epoch: the same for all of its runs
   * @param position the run's place in that call, from 0, the baseline's runs first
   */
  public record Batch(long startedMillis, int position) {}

  /** The dev score under the tuning metric after an iteration. */
  public record TuningPoint(int iteration, double score) {}

  /** How a user names this run's system. */
  public String systemName() {
    return experiment + "/" + variant;
  }
}
