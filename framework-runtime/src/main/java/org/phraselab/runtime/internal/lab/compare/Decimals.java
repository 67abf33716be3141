package org.phraselab.runtime.internal.lab.compare;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as tables show them, the same in every locale and on every JDK. */
public final class Decimals {

  private static final int LONGEST_PLAIN = 20;

  private Decimals() {}

  /** With this many decimals, and never a minus before zero. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** With the fewest digits that read back as this finite number. */
  static String shortest(double value) {
    BigDecimal decimal = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    return Math.abs(decimal.scale()) > LONGEST_PLAIN ? decimal.toString() : decimal.toPlainString();
  }

  /** A score, to hundredths. */
  public static String score(double value) {
    return fixed(value, 2);
  }

  /** A difference of scores, with its sign. */
  public static String signed(double value) {
    String text = score(value);
    return value > 0 && !text.equals(score(0)) ? "+" + text : text;
  }

  /** A p-value, which is never shown as zero. */
  public static String probability(double value) {
    return fixed(Math.max(value, 0.0001), 4);
  }
}
