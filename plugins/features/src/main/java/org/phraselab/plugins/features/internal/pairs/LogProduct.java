package org.phraselab.plugins.features.internal.pairs;

import org.phraselab.api.kit.StableMath;

/** The logarithm of a product of probabilities, with as few logarithms as underflow allows. */
final class LogProduct {
  /** The least factor allowed. */
  static final double LEAST_FACTOR = 1e-100;

  private static final double NEAR_UNDERFLOW = 1e-200;

  private double product = 1;
  private double logOfEarlier;

  void multiply(double factor) {
    product *= factor;
    if (product < NEAR_UNDERFLOW) {
      logOfEarlier += StableMath.log(product);
      product = 1;
    }
  }

  double log() {
    return logOfEarlier + StableMath.log(product);
  }
}
