package org.phraselab.plugins.languagemodels.internal.arpa;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.api.text.Lines;

/** The current line of an ARPA file, as fields. Blank lines are passed over. */
final class ArpaLine {
  private static final int SHOWN_CHARS = 60;
  private static final int MAX_PLAIN_DIGITS = 15;
  private static final float MAX_MAGNITUDE = 1e9f;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

  private final Lines lines;
  private final List<String> fields = new ArrayList<>();

  ArpaLine(Lines lines) {
    this.lines = lines;
  }

  /** Goes to the next line and returns true, or returns false at the end of the file. */
  boolean advance() throws IOException {
    fields.clear();
    while (fields.isEmpty()) {
      String line = lines.next();
      if (line == null) {
        return false;
      }
      split(line);
    }
    return true;
  }

  /** Only ASCII separates: other tools keep such characters as U+00A0 inside their words. */
  private void split(String line) {
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (c == ' ' || c == '\t' || c == '\r') {
        if (i > start) {
          fields.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
  }

  int size() {
    return fields.size();
  }

  String field(int index) {
    return fields.get(index);
  }

  /** Whether the line opens or ends a part of the file. */
  boolean isHeading() {
    return fields.get(0).startsWith("\\");
  }

  /** The line without any spaces. */
  String compact() {
    return String.join("", fields);
  }

  /** A field as a logarithm. One too low to add up safely is negative infinity. */
  float logarithm(int index) {
    String field = fields.get(index);
    float value = plainDecimal(field);
    if (Float.isNaN(value)) {
      value = anyNumber(field);
    }
    if (!(value < MAX_MAGNITUDE)) {
      throw error("'" + shortened(field) + "' is not a base-10 logarithm such as -1.25.");
    }
    return value > -MAX_MAGNITUDE ? value : Float.NEGATIVE_INFINITY;
  }

  /** The quick way for the usual form, such as -1.25; NaN for any other. */
  private static float plainDecimal(String field) {
    int start = field.charAt(0) == '-' ? 1 : 0;
    int point = field.indexOf('.');
    if (field.length() > MAX_PLAIN_DIGITS || point == start) {
      return Float.NaN;
    }
    double digits = start < field.length() ? 0 : Double.NaN;
    double scale = 1;
    for (int i = start; i < field.length(); i++) {
      if (i != point) {
        int digit = field.charAt(i) - '0';
        digits = digit >= 0 && digit <= 9 ? 10 * digits + digit : Double.NaN;
        scale *= point >= 0 && i > point ? 10 : 1;
      }
    }
    return (float) (start == 1 ? -digits / scale : digits / scale);
  }

  private static float anyNumber(String field) {
    String lower = field.toLowerCase(Locale.ROOT);
    if (lower.equals("-inf") || lower.equals("-infinity")) {
      return Float.NEGATIVE_INFINITY;
    }
    return NUMBER.matcher(field).matches() ? Float.parseFloat(field) : Float.NaN;
  }

  InputException error(String problem) {
    return lines.error(problem);
  }

  InputException unexpected(String expected) {
    return error(
        ("expected " + expected + ", but found '" + shortened(String.join(" ", fields)) + "'.")
            + " Mend the line, or write the file again.");
  }

  private static String shortened(String text) {
    return text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS) + "..." : text;
  }
}
