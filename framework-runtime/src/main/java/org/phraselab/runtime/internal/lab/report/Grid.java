package org.phraselab.runtime.internal.lab.report;

import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.runtime.internal.lab.compare.Table;

/** A {@link Table} as the template wants it. */
record Grid(String caption, List<Cell> headings, List<Row> rows) {
  record Row(List<Cell> cells) {}

  record Cell(String text, boolean numeric) {}

  static Grid of(Table table) {
    return new Grid(
        table.title(),
        cells(table, table.headings()),
        table.rows().stream().map(row -> new Row(cells(table, row))).toList());
  }

  private static List<Cell> cells(Table table, List<String> texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(column -> new Cell(texts.get(column), table.columns().get(column).numeric()))
        .toList();
  }
}
