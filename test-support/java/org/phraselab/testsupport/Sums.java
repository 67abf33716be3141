package org.phraselab.testsupport;

import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.ScoreSink;

/** Adds up dense scores. A sparse one fails the test. */
public final class Sums implements ScoreSink {
  public final double[] values;

  /** Adds into this array. */
  public Sums(double[] values) {
    this.values = values;
  }

  /** Begins with a zero for each of the feature's scores. */
  public Sums(Feature feature) {
    this(new double[feature.scoreNames().size()]);
  }

  @Override
  public void add(int score, double value) {
    values[score] += value;
  }

  @Override
  public void add(String name, double value) {
    throw new AssertionError("a sparse score: " + name);
  }
}
