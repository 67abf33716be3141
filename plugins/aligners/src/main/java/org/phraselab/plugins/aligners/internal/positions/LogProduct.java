package org.phraselab.plugins.aligners.internal.positions;

import org.phraselab.api.kit.StableMath;

/** The logarithm of a product of floats. It takes a logarithm only when a double could overflow. */
final class LogProduct {
  private static final double LEAST = 1e-200;
  private static final double MOST = 1e200;

  private double log;
  private double rest = 1;

  void multiply(float factor) {
    rest *= factor;
    if (rest < LEAST || rest > MOST) {
      log += StableMath.log(rest);
      rest = 1;
    }
  }

  double log() {
    return log + StableMath.log(rest);
  }
}
