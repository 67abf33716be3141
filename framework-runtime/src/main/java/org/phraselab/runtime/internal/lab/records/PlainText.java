package org.phraselab.runtime.internal.lab.records;

import java.util.regex.Pattern;

/** Keeps a name from a config or record from acting as anything but text. */
public final class PlainText {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final Pattern FORMULA = Pattern.compile("[ \"]*[=+\\-@]");

  private PlainText() {}

  /** With a space for each control character, which could break a line or steer a terminal. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** On one line, and behind an apostrophe if a spreadsheet would take it for a formula. */
  public static String forSpreadsheet(String text) {
    String line = oneLine(text);
    return FORMULA.matcher(line).lookingAt() ? "'" + line : line;
  }
}
