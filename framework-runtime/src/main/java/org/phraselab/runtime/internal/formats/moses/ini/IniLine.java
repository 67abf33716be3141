package org.phraselab.runtime.internal.formats.moses.ini;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Tokens;

/** A line that is not blank, without its comment. */
record IniLine(Path file, long number, String text) {
  private static final Pattern REAL =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  private static final double MAX_REAL = 1e9;

  List<String> words() {
    return Tokens.split(text);
  }

  InputException error(String problem) {
    return new InputException(file + ", line " + number + ": " + problem);
  }

  int integer(String word, int min, int max) {
    Integer value = Ints.tryParse(word);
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

  static String quoted(String text) {
    return "'" + Ascii.truncate(text, 60, "...") + "'";
  }
}
