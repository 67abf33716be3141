package org.phraselab.api.kit;

/**
 * Logarithm and exponential with the same bits on every JVM and processor, within a few units in
 * the last place. {@link Math} gives no such promise, and {@link StrictMath}, which does, calls
 * native code on Java 17 and is too slow for a hot loop.
 */
public final class StableMath {
  /** The natural logarithm of 10. */
  public static final double LN_10 = 2.302585092994046;

  private static final double LN_2 = 0.6931471805599453;
  private static final double LN_2_HEAD = 0x1.62e42fep-1;
  private static final double LN_2_TAIL = 0x1.f473de6af278fp-30;
  private static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;

  private StableMath() {}

  /** The natural logarithm: for x = m 2^k, k ln 2 + 2 artanh((m - 1) / (m + 1)), as a series. */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long k = (bits - SQRT_HALF_BITS) >> 52;
    double m = Double.longBitsToDouble(bits - (k << 52));
    double s = (m - 1) / (m + 1);
    double z = s * s;
    double w = z * z;
    double even = 1.0 / 3 + w * (1.0 / 7 + w * (1.0 / 11 + w * (1.0 / 15 + w * (1.0 / 19))));
    double odd = 1.0 / 5 + w * (1.0 / 9 + w * (1.0 / 13 + w * (1.0 / 17 + w * (1.0 / 21))));
    return (double) k * LN_2 + 2 * (s + s * z * (even + z * odd));
  }

  /** The exponential: for x = k ln 2 + r, 2^k exp(r), as a series. */
  public static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    double k = Math.rint(x * (1 / LN_2));
    double r = (x - k * LN_2_HEAD) - k * LN_2_TAIL;
    double z = r * r;
    double evenTail = 1.0 / 40320 + z * (1.0 / 3628800 + z * (1.0 / 479001600));
    double oddTail = 1.0 / 362880 + z * (1.0 / 39916800 + z * (1.0 / 6227020800L));
    double even = 1.0 / 2 + z * (1.0 / 24 + z * (1.0 / 720 + z * evenTail));
    double odd = 1.0 / 6 + z * (1.0 / 120 + z * (1.0 / 5040 + z * oddTail));
    return (1 + (r + z * (even + r * odd))) * Double.longBitsToDouble(((long) k + 1023) << 52);
  }
}
