package org.phraselab.runtime.internal.lab.compare;

import org.hipparchus.stat.descriptive.rank.Percentile;

/** A 95% confidence interval. */
public record Interval(double low, double high) {

  /** The middle 95% of bootstrap replicates. */
  static Interval of(double[] replicates) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(replicates);
    return new Interval(percentile.evaluate(2.5), percentile.evaluate(97.5));
  }

  /** As tables show it. */
  public String text() {
    return "[" + Decimals.score(low) + ", " + Decimals.score(high) + "]";
  }
}
