package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Cuts lines at their tabs. Quotes are text, unless a spreadsheet has clearly added them. */
final class Columns {
  private static final String QUOTE = "\"";
  private static final String DOUBLED_QUOTE = "\"\"";
  private static final int FEWEST_QUOTED_LINES = 3;

  private Columns() {}

  /** The line's fields. Doubled quotes prove that a field was quoted. */
  static List<String> of(String line) {
    return fields(line)
        .map(field -> field.contains(DOUBLED_QUOTE) ? unquote(field) : field)
        .toList();
  }

  /** If every field of the first lines is quoted, takes the quotes off all lines. */
  static void undoBlanketQuoting(PreviewedLines lines) throws IOException {
    List<String> filled = lines.preview().stream().filter(line -> !line.isBlank()).toList();
    if (filled.size() >= FEWEST_QUOTED_LINES
        && filled.stream()
            .allMatch(line -> line.contains("\t") && fields(line).allMatch(Columns::isQuoted))) {
      LoggerFactory.getLogger(Columns.class)
          .warn("{}: the quotes around every field are dropped.", lines.name());
      lines.rewriteWith(
          line -> fields(line).map(Columns::unquote).collect(Collectors.joining("\t")));
    }
  }

  private static Stream<String> fields(String line) {
    return Arrays.stream(line.split("\t", -1));
  }

  private static boolean isQuoted(String field) {
    return field.length() >= 2
        && field.startsWith(QUOTE)
        && field.endsWith(QUOTE)
        && !inner(field).replace(DOUBLED_QUOTE, "").contains(QUOTE);
  }

  private static String unquote(String field) {
    return isQuoted(field) ? inner(field).replace(DOUBLED_QUOTE, QUOTE) : field;
  }

  private static String inner(String field) {
    return field.substring(1, field.length() - 1);
  }
}
