package org.phraselab.plugins.neural.internal.math;

/** exp(x) for x = k ln 2 + r, as 2^k times a series in r; relative error below 4 in a million. */
final class Exponential {
  /** Lower arguments count as this, which keeps later products clear of slow denormal numbers. */
  static final float LOWEST = -50;

  static final float LOG2_E = 1.442695f;
  static final float LN_2 = 0.6931472f;

  /** Adding this rounds to a whole number k, and leaves k + 127 in the lowest bits. */
  static final float ROUNDER = 0x1.8p23f + 127;

  static final int MANTISSA_BITS = 23;

  private Exponential() {}

  static float of(float argument) {
    float x = Math.max(argument, LOWEST);
    float rounded = Math.fma(x, LOG2_E, ROUNDER);
    float r = Math.fma(rounded - ROUNDER, -LN_2, x);
    float series = Math.fma(r, 1f / 120, 1f / 24);
    series = Math.fma(series, r, 1f / 6);
    series = Math.fma(series, r, 1f / 2);
    series = Math.fma(series, r, 1);
    series = Math.fma(series, r, 1);
    return series * Float.intBitsToFloat(Float.floatToRawIntBits(rounded) << MANTISSA_BITS);
  }
}
