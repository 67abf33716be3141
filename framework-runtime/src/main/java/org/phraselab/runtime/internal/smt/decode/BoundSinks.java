package org.phraselab.runtime.internal.smt.decode;

import org.phraselab.api.feature.ScoreSink;

/** Turns a feature's lower and upper bounds into an upper bound on its weighted score. */
final class BoundSinks {
  private final WeightedFeature feature;
  private double sum;

  /** One of the API's {@code bounds} methods. */
  interface Bounds {
    boolean give(ScoreSink lower, ScoreSink upper);
  }

  private BoundSinks(WeightedFeature feature) {
    this.feature = feature;
  }

  /** The most that the feature can add; infinite if it gives no bounds and has a weight. */
  static double upperBound(WeightedFeature feature, Bounds bounds) {
    BoundSinks sinks = new BoundSinks(feature);
    if (bounds.give(sinks.new Bound(-1), sinks.new Bound(1))) {
      return Double.isNaN(sinks.sum) ? Double.POSITIVE_INFINITY : sinks.sum;
    }
    for (double weight : feature.dense) {
      if (weight != 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return feature.sparse.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
  }

  /** Counts a score only if its weight has this side's sign. */
  private final class Bound implements ScoreSink {
    private final int sign;

    Bound(int sign) {
      this.sign = sign;
    }

    @Override
    public void add(int score, double value) {
      count(feature.dense[score], value);
    }

    @Override
    public void add(String name, double value) {
      count(feature.sparse.getDouble(name), value);
    }

    private void count(double weight, double value) {
      if (sign * weight > 0) {
        sum += weight * value;
      }
    }
  }
}
