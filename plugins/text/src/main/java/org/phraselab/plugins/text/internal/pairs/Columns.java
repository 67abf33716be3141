package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Cuts lines at their tabs. Quotes are text, unless a spreadsheet has added them. A spreadsheet
 * quotes every cell, or else just those that need it, and leaves no quote or comma in any other.
 */
final class Columns {
  private static final String QUOTE = "\"";
  private static final String DOUBLED_QUOTE = "\"\"";
  private static final int FEWEST_QUOTED_LINES = 3;
  private static final int MOST_LINES_OF_A_ROW = 50;
  private static final int LINES_TO_JUDGE = 5000;

  private final PreviewedLines lines;
  private final boolean quotesEverything;
  // The marks that a cell may be quoted for: those that no unquoted cell has shown yet.
  private String reasons = ",;";
  private boolean announced;

  /** Judges the quotes of the lines that are to come. */
  Columns(PreviewedLines lines) throws IOException {
    this.lines = lines;
    List<String> filled = lines.preview().stream().filter(line -> !line.isBlank()).toList();
    quotesEverything =
        filled.size() >= FEWEST_QUOTED_LINES
            && filled.stream()
                .allMatch(
                    line ->
                        line.contains("\t") && fields(line).stream().allMatch(Columns::isQuoted));
    List<String> ahead = lines.preview(LINES_TO_JUDGE);
    for (int i = 0; i < ahead.size() && !reasons.isEmpty(); ) {
      int length = rowLength(ahead.subList(i, ahead.size()));
      fields(String.join("\n", ahead.subList(i, i + length))).forEach(this::weigh);
      i += length;
    }
  }

  /** The next row on one line and without a spreadsheet's quotes, or null after the last. */
  @Nullable String next() throws IOException {
    String line = lines.peek();
    int length = endsInQuotes(line) ? rowLength(lines.preview(MOST_LINES_OF_A_ROW)) : 1;
    String row = lines.next();
    for (int i = 1; i < length; i++) {
      row += "\n" + lines.next();
    }
    if (row == null || (reasons.isEmpty() && !row.contains(QUOTE))) {
      return row;
    }
    List<String> fields = fields(row);
    fields.forEach(this::weigh);
    return fields.stream().map(this::text).collect(Collectors.joining("\t"));
  }

  static List<String> fields(String row) {
    return Arrays.asList(row.split("\t", -1));
  }

  /** The field without quotes around it, whoever added them. */
  static String bare(String field) {
    return isQuoted(field) ? inner(field).replace(DOUBLED_QUOTE, QUOTE) : field;
  }

  private void weigh(String field) {
    if (isQuoted(field) ? !holdsAny(inner(field), ",;\"\n") : field.contains(QUOTE)) {
      reasons = "";
    } else if (!isQuoted(field)) {
      reasons = field.contains(",") ? reasons.replace(",", "") : reasons;
      reasons = field.contains(";") ? reasons.replace(";", "") : reasons;
    }
  }

  private String text(String field) {
    if (!isQuoted(field)) {
      return field;
    }
    boolean proven = field.contains(DOUBLED_QUOTE) || field.contains("\n");
    if (!proven && !quotesEverything && !holdsAny(field, reasons)) {
      return field;
    }
    if (!proven && !announced) {
      announced = true;
      LoggerFactory.getLogger(Columns.class)
          .warn(
              "{}: the quotes around {} are dropped.",
              lines.name(),
              quotesEverything ? "every field" : "cells with a comma or semicolon");
    }
    return bare(field).replace('\n', ' ');
  }

  /** Over 1 if a quoted cell holds line ends, and the row is well-formed when read so. */
  private static int rowLength(List<String> ahead) {
    String row = ahead.get(0);
    for (int length = 1;
        length < Math.min(ahead.size(), MOST_LINES_OF_A_ROW) && endsInQuotes(row); ) {
      row += "\n" + ahead.get(length++);
      List<String> fields = fields(row);
      if (fields.size() > 1
          && fields.stream().allMatch(field -> isQuoted(field) || !holdsAny(field, "\"\n"))) {
        return length;
      }
    }
    return 1;
  }

  private static boolean endsInQuotes(String row) {
    int start = row.lastIndexOf('\t') + 1;
    return row.startsWith(QUOTE, start)
        && !row.substring(start + 1).replace(DOUBLED_QUOTE, "").contains(QUOTE);
  }

  private static boolean holdsAny(String text, String marks) {
    return marks.chars().anyMatch(mark -> text.indexOf(mark) >= 0);
  }

  private static boolean isQuoted(String field) {
    return field.length() >= 2
        && field.startsWith(QUOTE)
        && field.endsWith(QUOTE)
        && !inner(field).replace(DOUBLED_QUOTE, "").contains(QUOTE);
  }

  private static String inner(String field) {
    return field.substring(1, field.length() - 1);
  }
}
