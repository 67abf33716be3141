package org.phraselab.runtime.internal.lab.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** Tables in aligned columns. */
public final class TerminalFormat {
  private TerminalFormat() {}

  static String render(Tables tables) {
    StringBuilder text = new StringBuilder();
    tables.all().forEach(table -> text.append(render(table)).append('\n'));
    tables.notes().forEach(note -> text.append(note).append('\n'));
    tables.signatures().forEach(signature -> text.append(signature).append('\n'));
    return text.toString();
  }

  static String render(PaperTable paper) {
    return render(paper.table(new PaperTable.Marks("[%s]", " ± %s", "*")))
        + "\n"
        + paper.caption("in brackets")
        + "\n"
        + paper.signatures().stream().map(line -> line + "\n").collect(joining());
  }

  /** One table: indented under its title if it has one, and without headings if all are empty. */
  public static String render(Table table) {
    List<List<String>> lines = new ArrayList<>(table.rows());
    if (!table.headings().stream().allMatch(String::isEmpty)) {
      lines.add(0, table.headings());
    }
    int[] widths = new int[table.columns().size()];
    for (List<String> cells : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], width(cells.get(column)));
      }
    }
    boolean titled = !table.title().isEmpty();
    StringBuilder text = new StringBuilder(titled ? table.title() + "\n" : "");
    for (List<String> cells : lines) {
      text.append(titled ? "  " : "").append(line(table, cells, widths)).append('\n');
    }
    return text.toString();
  }

  private static String line(Table table, List<String> cells, int[] widths) {
    List<String> padded = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(widths[column] - width(cell));
      padded.add(table.columns().get(column).numeric() ? padding + cell : cell + padding);
    }
    return String.join("  ", padded).stripTrailing();
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
