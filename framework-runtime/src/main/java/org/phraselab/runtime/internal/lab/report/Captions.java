package org.phraselab.runtime.internal.lab.report;

import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;

/** Words that every plot of a score needs. */
final class Captions {
  private Captions() {}

  static String direction(boolean higherIsBetter) {
    return higherIsBetter ? "higher is better" : "lower is better";
  }

  /** Such as {@code ter on test}. */
  static String subject(Measure measure) {
    return measure.metric().name() + " on " + measure.test().name();
  }

  /** Such as {@code ter (lower is better)}. */
  static String axis(String score, boolean higherIsBetter) {
    return score + " (" + direction(higherIsBetter) + ")";
  }

  static String axis(Measure measure) {
    return axis(measure.metric().name(), measure.metric().higherIsBetter());
  }
}
