package org.phraselab.runtime.internal.lab.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Tables in LaTeX that needs no package. */
final class LatexFormat {
  private LatexFormat() {}

  static String render(Tables tables) {
    StringBuilder text = new StringBuilder();
    tables
        .all()
        .forEach(
            table -> text.append(render(table, table.title(), LatexFormat::number)).append('\n'));
    text.append("{\\footnotesize\n");
    tables.notes().forEach(note -> text.append(escape(note)).append("\\par\n"));
    for (String signature : tables.signatures()) {
      text.append("\\texttt{").append(escape(signature)).append("}\\par\n");
    }
    return text.append("}\n").toString();
  }

  /** The signatures follow as comments, for the author to cite. */
  static String render(PaperTable paper) {
    Table table =
        paper.table(new PaperTable.Marks("\\textbf{%s}", " {\\scriptsize $\\pm$ %s}", "$^*$"));
    return render(table, paper.caption("in bold"), cell -> cell.replace("-", "$-$"))
        + paper.signatures().stream().map(line -> "% " + line + "\n").collect(joining());
  }

  private static String render(Table table, String caption, UnaryOperator<String> number) {
    String alignment =
        table.columns().stream().map(c -> c.numeric() ? "r" : "l").collect(joining());
    StringBuilder text = new StringBuilder("\\begin{table}\n\\centering\n");
    text.append("\\begin{tabular}{").append(alignment).append("}\n\\hline\n");
    text.append(line(table.headings().stream().map(LatexFormat::escape).toList()));
    text.append("\\hline\n");
    for (List<String> row : table.rows()) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        cells.add(table.columns().get(column).numeric() ? number.apply(cell) : escape(cell));
      }
      text.append(line(cells));
    }
    text.append("\\hline\n\\end{tabular}\n");
    return text.append("\\caption{" + escape(caption) + "}\n\\end{table}\n").toString();
  }

  private static String line(List<String> cells) {
    return String.join(" & ", cells) + " \\\\\n";
  }

  private static String number(String cell) {
    return cell.isEmpty() ? "" : "$" + cell.replace("*", "{}^*") + "$";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      escaped.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row, these would belong to the line break before it.
            case '[', '*' -> "{" + c + "}";
            case '-' -> text.startsWith("--", index) ? "-{}" : "-";
            default -> String.valueOf(c);
          });
    }
    return escaped.toString();
  }
}
