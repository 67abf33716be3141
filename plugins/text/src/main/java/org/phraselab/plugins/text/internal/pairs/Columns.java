package org.phraselab.plugins.text.internal.pairs;

import java.util.Arrays;
import java.util.List;

/** Cuts a line at its tabs. */
final class Columns {
  private static final String QUOTE = "\"";
  private static final String DOUBLED_QUOTE = "\"\"";

  private Columns() {}

  static List<String> of(String line) {
    return Arrays.stream(line.split("\t", -1)).map(Columns::unquote).toList();
  }

  /** Undoes a spreadsheet's quoting where its doubled quotes prove it; other quotes are text. */
  private static String unquote(String field) {
    if (field.length() < 2 || !field.startsWith(QUOTE) || !field.endsWith(QUOTE)) {
      return field;
    }
    String inner = field.substring(1, field.length() - 1);
    boolean quoted =
        inner.contains(DOUBLED_QUOTE) && !inner.replace(DOUBLED_QUOTE, "").contains(QUOTE);
    return quoted ? inner.replace(DOUBLED_QUOTE, QUOTE) : field;
  }
}
