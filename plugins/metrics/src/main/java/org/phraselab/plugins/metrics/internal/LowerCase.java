package org.phraselab.plugins.metrics.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Lower case as Unicode defines it, and so as sacreBLEU has it. Java differs in where a sigma is
 * final: it asks for word boundaries, and Unicode for the nearest letters.
 */
final class LowerCase {
  private static final String CASED = "[\\p{IsLowercase}\\p{IsUppercase}\\p{IsTitlecase}]";
  private static final String IGNORABLE =
      "[\\p{Mn}\\p{Me}\\p{Cf}\\p{Lm}\\p{Sk}'.:\\xB7\\x{387}‘’]*+";
  private static final Pattern FINAL_SIGMA = Pattern.compile("Σ(?!" + IGNORABLE + CASED + ")");
  private static final Pattern AFTER_LETTER = Pattern.compile(CASED + IGNORABLE + "$");

  private LowerCase() {}

  static String of(String line) {
    if (line.indexOf('Σ') < 0) {
      return line.toLowerCase(Locale.ROOT);
    }
    return FINAL_SIGMA
        .matcher(line)
        .replaceAll(
            sigma -> {
              String before = line.substring(Math.max(0, sigma.start() - 32), sigma.start());
              return AFTER_LETTER.matcher(before).find() ? "ς" : "σ";
            })
        .replace('Σ', 'σ')
        .toLowerCase(Locale.ROOT);
  }
}
