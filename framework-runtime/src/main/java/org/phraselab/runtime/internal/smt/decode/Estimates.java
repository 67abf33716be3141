package org.phraselab.runtime.internal.smt.decode;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.table.PhrasePair;

/** The stateful features' weighted estimates for the pairs of one source phrase. For one thread. */
final class Estimates {
  // Rounding must not make a pair look hopeless.
  private static final double MARGIN = 1e-4;

  private final List<FeatureSink> sinks;
  private final Phrase source;
  // For each feature, the most that it and those after it can add.
  private double @Nullable [] ceilings;

  /** For the sinks of stateful features. */
  Estimates(List<FeatureSink> sinks, Phrase source) {
    this.sinks = sinks;
    this.source = source;
  }

  /** Whether the feature has estimates of its own. One without them needs no bounds on them. */
  static boolean areGivenBy(StatefulFeature feature) {
    try {
      Method estimate = feature.getClass().getMethod("estimate", PhrasePair.class, ScoreSink.class);
      return estimate.getDeclaringClass() != StatefulFeature.class;
    } catch (NoSuchMethodException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  double of(PhrasePair pair) {
    double total = 0;
    for (int i = 0; i < sinks.size(); i++) {
      total += estimate(sinks.get(i), pair);
    }
    return total;
  }

  /** As {@link #of}, but negative infinity as soon as the bounds show it to be below the floor. */
  double ifAbove(double floor, PhrasePair pair) {
    if (ceilings == null) {
      ceilings = ceilings();
    }
    double total = 0;
    for (int i = 0; i < sinks.size(); i++) {
      if (total + ceilings[i] + MARGIN < floor) {
        return Double.NEGATIVE_INFINITY;
      }
      total += estimate(sinks.get(i), pair);
    }
    return total;
  }

  private double[] ceilings() {
    double[] sums = new double[sinks.size() + 1];
    for (int i = sinks.size() - 1; i >= 0; i--) {
      sums[i] = sums[i + 1] + ceiling(sinks.get(i));
    }
    return sums;
  }

  private double ceiling(FeatureSink sink) {
    try {
      return BoundSinks.upperBound(
          sink.feature(), (lower, upper) -> feature(sink).estimateBounds(source, lower, upper));
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw sink.failure(source, e);
    }
  }

  private static double estimate(FeatureSink sink, PhrasePair pair) {
    try {
      feature(sink).estimate(pair, sink);
      return sink.take();
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw sink.failure(pair.source() + " -> " + pair.target(), e);
    }
  }

  private static StatefulFeature feature(FeatureSink sink) {
    return (StatefulFeature) sink.feature().feature.scoring();
  }
}
