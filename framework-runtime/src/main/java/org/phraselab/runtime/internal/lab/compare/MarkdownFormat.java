package org.phraselab.runtime.internal.lab.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Tables in GitHub's Markdown. */
final class MarkdownFormat {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]|~$#]");

  private MarkdownFormat() {}

  static String render(Tables tables) {
    StringBuilder text = new StringBuilder();
    tables.all().forEach(table -> text.append(render(table)).append('\n'));
    tables.notes().forEach(note -> text.append(escape(note)).append('\n'));
    text.append('\n');
    // An indented block is literal, whatever it holds.
    tables.signatures().forEach(line -> text.append("    ").append(line).append('\n'));
    return text.toString();
  }

  static String render(PaperTable paper) {
    Table table = paper.table(new PaperTable.Marks("**%s**", " ± %s", "\\*"));
    return rows(table, cell -> cell)
        + "\n"
        + escape(paper.caption("in bold"))
        + "\n\n"
        + paper.signatures().stream().map(line -> "    " + line + "\n").collect(joining());
  }

  private static String render(Table table) {
    return "**" + escape(table.title()) + "**\n\n" + rows(table, cell -> cell.replace("*", "\\*"));
  }

  private static String rows(Table table, UnaryOperator<String> number) {
    StringBuilder text = new StringBuilder();
    text.append(line(table.headings().stream().map(MarkdownFormat::escape).toList()));
    text.append(line(table.columns().stream().map(c -> c.numeric() ? "--:" : "---").toList()));
    for (List<String> row : table.rows()) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        cells.add(table.columns().get(column).numeric() ? number.apply(cell) : escape(cell));
      }
      text.append(line(cells));
    }
    return text.toString();
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String escape(String text) {
    String withoutTags = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return SPECIAL.matcher(withoutTags).replaceAll("\\\\$0");
  }
}
