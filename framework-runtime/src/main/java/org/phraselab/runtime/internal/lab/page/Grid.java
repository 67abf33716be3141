package org.phraselab.runtime.internal.lab.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.phraselab.runtime.internal.lab.compare.Table;

/** A table as the template {@code page/grid} wants it. */
public record Grid(String caption, List<Cell> headings, List<Row> rows) {
  /** How many characters fit across a sheet of paper. */
  private static final int SHEET = 104;

  private static final int WRAPPED_TEXT = 28;
  private static final int WRAPPED_HEADING = 10;
  private static final int PADDING = 2;

  /** One row. */
  public record Row(List<Cell> cells) {}

  /**
   * One cell.
   *
   * @param note small print under the text, or empty
   */
  public record Cell(String text, String note, boolean numeric) {
    /** Whether the text is read from right to left. */
    public boolean rtl() {
      return !numeric && new Directed(text).dir().equals("rtl");
    }
  }

  /** The table in parts that each fit across a sheet, each with the first column. */
  public static List<Grid> of(Table table) {
    return of(table, Map.of());
  }

  /** The same, with notes under the cells of the first column, by their text. */
  public static List<Grid> of(Table table, Map<String, String> notes) {
    List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<>(List.of(0))));
    int first = notes.isEmpty() ? width(table, 0) : WRAPPED_TEXT + PADDING;
    int used = first;
    for (int column = 1; column < table.columns().size(); column++) {
      int width = width(table, column);
      if (used > first && used + width > SHEET) {
        parts.add(new ArrayList<>(List.of(0)));
        used = first;
      }
      parts.get(parts.size() - 1).add(column);
      used += width;
    }
    List<Grid> grids = new ArrayList<>();
    for (List<Integer> part : parts) {
      grids.add(
          new Grid(
              grids.isEmpty() ? table.title() : "",
              part.stream()
                  .map(table.columns()::get)
                  .map(column -> new Cell(column.heading(), "", column.numeric()))
                  .toList(),
              table.rows().stream().map(row -> new Row(cells(table, row, part, notes))).toList()));
    }
    return grids;
  }

  private static int width(Table table, int column) {
    int cells =
        table.rows().stream()
            .mapToInt(row -> cell(table, column, row.get(column), Map.of()).text().length())
            .max()
            .orElse(0);
    return PADDING
        + Math.max(
            table.columns().get(column).numeric() ? cells : Math.min(cells, WRAPPED_TEXT),
            Math.min(table.headings().get(column).length(), WRAPPED_HEADING));
  }

  private static List<Cell> cells(
      Table table, List<String> texts, List<Integer> columns, Map<String, String> notes) {
    return columns.stream().map(column -> cell(table, column, texts.get(column), notes)).toList();
  }

  /** A number's spread goes under it, which keeps its column narrow. */
  private static Cell cell(Table table, int column, String text, Map<String, String> notes) {
    boolean numeric = table.columns().get(column).numeric();
    int spread = numeric ? text.indexOf(" ± ") : -1;
    return spread < 0
        ? new Cell(text, column == 0 ? notes.getOrDefault(text, "") : "", numeric)
        : new Cell(text.substring(0, spread), text.substring(spread), true);
  }
}
