package org.phraselab.plugins.phrasetables.internal.pruning;

import org.phraselab.api.kit.StableMath;

/**
 * How many of all sentence pairs hold a source phrase, a target phrase, and both. Both tests are
 * one-sided, and give -log p; that is 0 unless the phrases meet more often than expected.
 */
record Contingency(long both, long source, long target, long all) {
  private static final double LOG_SQRT_TWO_PI = 0.9189385332046728;
  private static final int FRACTION_TERMS = 40;
  private static final int STIRLING_FROM = 16;

  /** Fisher's exact test: p is the hypergeometric probability of meeting this often or more. */
  double fisher() {
    if (excess() <= 0) {
      return 0;
    }
    double tail = 1;
    double term = 1;
    for (long k = both; term > 1e-12 * tail; k++) {
      term *= (double) ((source - k) * (target - k)) / (double) ((k + 1) * (neither(k) + 1));
      tail += term;
    }
    double logFirstTerm =
        logChoose(source, both) + logChoose(all - source, target - both) - logChoose(all, target);
    return -logFirstTerm - StableMath.log(tail);
  }

  /**
   * Pearson's test with Yates' correction: p is the normal tail beyond the root of chi-squared, by
   * Laplace's continued fraction.
   */
  double chiSquared() {
    double corrected = (double) excess() - (double) all / 2;
    if (corrected <= 0) {
      return 0;
    }
    double margins = (double) (source * (all - source)) * (double) (target * (all - target));
    double z = corrected * Math.sqrt((double) all / margins);
    double fraction = z + Math.sqrt(FRACTION_TERMS);
    for (int term = FRACTION_TERMS; term > 0; term--) {
      fraction = z + term / fraction;
    }
    return z * z / 2 + LOG_SQRT_TWO_PI + StableMath.log(fraction);
  }

  /** The number of all pairs times how much more often than expected the phrases meet. */
  private long excess() {
    return both * all - source * target;
  }

  private long neither(long meetings) {
    return all - source - target + meetings;
  }

  private static double logChoose(long n, long k) {
    return logFactorial(n) - logFactorial(k) - logFactorial(n - k);
  }

  private static double logFactorial(long n) {
    if (n < STIRLING_FROM) {
      long factorial = 1;
      for (int factor = 2; factor <= n; factor++) {
        factorial *= factor;
      }
      return StableMath.log((double) factorial);
    }
    double x = (double) n;
    return (x + 0.5) * StableMath.log(x) - x + LOG_SQRT_TWO_PI + (1 - 1 / (30 * x * x)) / (12 * x);
  }
}
