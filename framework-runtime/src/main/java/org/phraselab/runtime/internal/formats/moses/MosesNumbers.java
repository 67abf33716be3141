package org.phraselab.runtime.internal.formats.moses;

import java.util.Arrays;

/** Numbers as Moses' tables show them: six significant digits, like C's {@code %g}, but quickly. */
final class MosesNumbers {
  private static final int DIGITS = 6;
  private static final long TOO_MANY_DIGITS = 1_000_000;
  private static final int LEAST_PLAIN_EXPONENT = -4;
  private static final int MAX_EXPONENT = 300;
  private static final double[] POWERS_OF_TEN = powersOfTen();

  private MosesNumbers() {}

  /** Appends a number that is not negative. Beyond 1e-300 and 1e300 it shows those. */
  static void append(double value, StringBuilder out) {
    if (value == Math.rint(value) && value < 1e18) {
      out.append((long) value);
      return;
    }
    double bounded = Math.max(POWERS_OF_TEN[0], Math.min(value, POWERS_OF_TEN[2 * MAX_EXPONENT]));
    int found = Arrays.binarySearch(POWERS_OF_TEN, bounded);
    int power = found >= 0 ? found : -found - 2;
    long digits = Math.round(bounded / POWERS_OF_TEN[power] * (TOO_MANY_DIGITS / 10.0));
    int exponent = power - MAX_EXPONENT + (digits == TOO_MANY_DIGITS ? 1 : 0);
    while (digits % 10 == 0) {
      digits /= 10;
    }
    appendDigits(Long.toString(digits), exponent, out);
  }

  private static void appendDigits(String digits, int exponent, StringBuilder out) {
    if (exponent < LEAST_PLAIN_EXPONENT || exponent >= DIGITS) {
      appendDigits(digits, 0, out);
      out.append(exponent < 0 ? "e-" : "e+").append(Math.abs(exponent) < 10 ? "0" : "");
      out.append(Math.abs(exponent));
    } else if (exponent < 0) {
      out.append("0.000", 0, 1 - exponent).append(digits);
    } else if (digits.length() <= exponent + 1) {
      out.append(digits).append("00000", 0, exponent + 1 - digits.length());
    } else {
      out.append(digits, 0, exponent + 1).append('.').append(digits, exponent + 1, digits.length());
    }
  }

  private static double[] powersOfTen() {
    double[] powers = new double[2 * MAX_EXPONENT + 1];
    Arrays.setAll(powers, power -> Double.parseDouble("1e" + (power - MAX_EXPONENT)));
    return powers;
  }
}
