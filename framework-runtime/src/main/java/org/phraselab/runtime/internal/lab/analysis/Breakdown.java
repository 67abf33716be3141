package org.phraselab.runtime.internal.lab.analysis;

import java.util.List;

/**
 * Every system's score on each part of a test set.
 *
 * @param score what is measured: a metric, or the F-measure of words
 * @param by what tells the buckets apart, such as {@code source words}
 * @param unit what a bucket's size counts
 * @param ordered whether the buckets are steps of a scale, and not just names
 */
public record Breakdown(
    String score,
    boolean higherIsBetter,
    String by,
    String unit,
    boolean ordered,
    List<Bucket> buckets) {

  /**
   * One part.
   *
   * @param tooSmall whether its scores are mostly chance
   * @param scores of each system, in order
   */
  public record Bucket(String name, int size, boolean tooSmall, List<Double> scores) {}
}
