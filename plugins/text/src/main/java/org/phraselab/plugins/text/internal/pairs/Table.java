package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.text.CorpusReader;
import org.slf4j.LoggerFactory;

/** Makes pairs of the rows of a CSV or TSV file. */
final class Table {
  private static final int ROWS_TO_JUDGE = 200;
  private static final int MOST_TITLE_ROWS = 5;

  private Table() {}

  /** A row's cells, and the line on which it starts. */
  record Row(long line, List<String> cells) {
    boolean isEmpty() {
      return cells.stream().allMatch(String::isEmpty);
    }
  }

  /** Gives rows, and null after the last. */
  @FunctionalInterface
  interface Rows {
    @Nullable Row next() throws IOException;
  }

  /**
   * Hands over a pair for each row, but for the header, titles above it, blank lines, and empty
   * rows at the end.
   *
   * @param header whether the first row is one; if not given, its words decide
   */
  static void read(
      String file,
      Rows rows,
      Optional<Boolean> header,
      ColumnChoice choice,
      CorpusReader.Sink pairs)
      throws IOException {
    List<Row> first = new ArrayList<>();
    Row row = rows.next();
    for (; row != null && first.size() < ROWS_TO_JUDGE; row = rows.next()) {
      if (!first.isEmpty() || !row.isEmpty()) {
        first.add(row);
      }
    }
    if (first.isEmpty()) {
      return;
    }
    int start =
        header
            .map(given -> given ? 1 : 0)
            .orElseGet(() -> afterHeader(first.stream().map(Row::cells).toList(), choice));
    if (header.isEmpty() && start > 0) {
      LoggerFactory.getLogger(Table.class)
          .warn(
              "{}: line {} is taken for a header. If it is a pair, set text.reader.header = false.",
              file,
              first.get(start - 1).line());
    }
    List<String> names = start == 0 ? List.of() : first.get(start - 1).cells();
    int width = names.isEmpty() ? first.get(0).cells().size() : names.size();
    List<Row> data = first.subList(start, first.size());
    for (Row each : data) {
      requireWidth(file, each, width);
    }
    ColumnChoice.Chosen chosen = choice.settle(file, names, data.stream().map(Row::cells).toList());
    int emptyRows = 0;
    for (Row each : data) {
      emptyRows = pair(file, each, emptyRows, chosen, pairs);
    }
    for (; row != null; row = rows.next()) {
      requireWidth(file, row, width);
      emptyRows = pair(file, row, emptyRows, chosen, pairs);
    }
  }

  /** How many rows the header and the titles above it take: 0 if there is no header. */
  static int afterHeader(List<List<String>> rows, ColumnChoice choice) {
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS + 1); i++) {
      if (rows.get(i).stream().filter(cell -> !cell.isEmpty()).count() > 1) {
        return choice.isHeader(rows.get(i)) ? i + 1 : 0;
      }
    }
    return 0;
  }

  /** A cell too many is a separator within a sentence, which would shift the columns. */
  private static void requireWidth(String file, Row row, int width) {
    if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw new InputException(
          "%s, line %s: this row has %s cells, but the first has %s. Put a cell that holds the separator in double quotes."
              .formatted(file, row.line(), row.cells().size(), width));
    }
  }

  /** Takes a row, and returns how many empty rows now wait to see whether text follows them. */
  private static int pair(
      String file, Row row, int emptyRows, ColumnChoice.Chosen chosen, CorpusReader.Sink pairs)
      throws IOException {
    if (row.isEmpty()) {
      return emptyRows + (row.cells().size() > 1 ? 1 : 0);
    }
    for (int i = 0; i < emptyRows; i++) {
      pairs.accept("", "");
    }
    int needed = Math.max(chosen.source(), chosen.target()) + 1;
    if (row.cells().size() < needed) {
      throw new InputException(
          "%s, line %s: expected %s cells, but found %s. Complete or remove the row."
              .formatted(file, row.line(), needed, row.cells().size()));
    }
    pairs.accept(row.cells().get(chosen.source()), row.cells().get(chosen.target()));
    return 0;
  }

  /** A cell's text as a sentence, which is one line. */
  static String oneLine(String cell) {
    return cell.strip()
        .replace("\r\n", " ")
        .replace('\n', ' ')
        .replace('\r', ' ')
        .replace('\0', ' ');
  }
}
