package org.phraselab.runtime.internal.lab.compare;

import java.util.List;
import org.phraselab.runtime.internal.lab.records.PlainText;

/**
 * A table of plain text, which each format escapes in its own way.
 *
 * @param title may be empty
 */
public record Table(String title, List<Column> columns, List<List<String>> rows) {

  /** A column. The cells of a numeric one hold nothing but our own numbers and marks. */
  public record Column(String heading, boolean numeric) {
    /** A column of any text, set flush left. */
    public static Column text(String heading) {
      return new Column(heading, false);
    }

    /** A column of numbers, set flush right. */
    public static Column number(String heading) {
      return new Column(heading, true);
    }
  }

  /** Puts every cell on one line. */
  public Table {
    title = PlainText.oneLine(title);
    columns =
        columns.stream().map(c -> new Column(PlainText.oneLine(c.heading()), c.numeric())).toList();
    rows = rows.stream().map(row -> row.stream().map(PlainText::oneLine).toList()).toList();
  }

  /** The columns' headings. */
  public List<String> headings() {
    return columns.stream().map(Column::heading).toList();
  }
}
