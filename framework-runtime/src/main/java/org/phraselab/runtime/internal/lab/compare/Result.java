package org.phraselab.runtime.internal.lab.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.stat.StatUtils;
import org.phraselab.runtime.internal.lab.records.MetricSpec;

/**
 * How one system does on one test set under one metric.
 *
 * @param scores of each seed
 * @param interval of the mean, over test sets like this one
 * @param difference from the reference system; empty if the two cannot be compared
 */
public record Result(
    ComparedSystem system,
    MetricSpec metric,
    Sample sample,
    List<Double> scores,
    Interval interval,
    Optional<Difference> difference) {

  /**
   * A system's mean minus the reference system's.
   *
   * @param holm the p-value, corrected for the number of comparisons
   * @param comparisons how many distinct systems are compared with the reference
   */
  public record Difference(
      double delta, Interval interval, double p, double holm, int comparisons) {
    /** The level of significance. */
    public static final double LEVEL = 0.05;

    /** The reference system against itself. */
    static final Difference NONE = new Difference(0, new Interval(0, 0), 1, 1, 0);

    /** Whether it is significant at 5% after the correction. */
    public boolean isSignificant() {
      return holm < LEVEL;
    }
  }

  /** The mean score over the seeds. */
  public double mean() {
    return mean(scores);
  }

  /** The spread from tuning: the sample standard deviation over the seeds, if there are several. */
  public OptionalDouble spread() {
    return scores.size() < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(StatUtils.variance(unboxed(scores))));
  }

  static double mean(List<Double> values) {
    return StatUtils.mean(unboxed(values));
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
