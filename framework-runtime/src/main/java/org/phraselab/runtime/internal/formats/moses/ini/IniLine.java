package org.phraselab.runtime.internal.formats.moses.ini;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A line that is not blank, without its comment. */
record IniLine(Path file, long number, String text) {
  private static final Logger LOG = LoggerFactory.getLogger(IniLine.class);
  private static final Pattern REAL =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  private static final double MAX_REAL = 1e9;

  List<String> words() {
    return words(text);
  }

  /** Moses splits at spaces and tabs only, so a name may hold U+00A0. */
  static List<String> words(String text) {
    return Splitter.on(CharMatcher.anyOf(" \t\r")).omitEmptyStrings().splitToList(text);
  }

  /** Tells the user how this line is read otherwise than Moses reads it. */
  void notice(String difference) {
    LOG.warn("{}, line {}: {}", file, number, difference);
  }

  InputException error(String problem) {
    return new InputException(file + ", line " + number + ": " + problem);
  }

  int integer(String word, int min, int max) {
    Integer value = Ints.tryParse(word.startsWith("+") ? word.substring(1) : word);
    if (value == null || value < min || value > max) {
      throw error(quoted(word) + " is not a whole number from " + min + " to " + max + ".");
    }
    return value;
  }

  double real(String word) {
    if (!REAL.matcher(word).matches() || Math.abs(Double.parseDouble(word)) > MAX_REAL) {
      throw error(quoted(word) + " is not a number such as -0.25.");
    }
    return Double.parseDouble(word);
  }

  static boolean isOff(String value) {
    return value.matches("(?i)0+(\\.0*)?|false|no?");
  }

  static String quoted(String text) {
    return "'" + Ascii.truncate(text, 60, "...") + "'";
  }
}
