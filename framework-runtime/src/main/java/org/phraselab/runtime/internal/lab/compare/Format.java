package org.phraselab.runtime.internal.lab.compare;

import java.util.List;

/** The ways to print a comparison. */
public enum Format {
  TABLE,
  JSON,
  CSV,
  MARKDOWN,
  LATEX;

  /** The comparison with these further figures; JSON always has them all. */
  public String render(Comparison comparison, List<String> figures) {
    Tables tables = new Tables(comparison, figures);
    return switch (this) {
      case TABLE -> TerminalFormat.render(tables);
      case JSON -> JsonFormat.render(comparison);
      case CSV -> CsvFormat.render(comparison, figures);
      case MARKDOWN -> MarkdownFormat.render(tables);
      case LATEX -> LatexFormat.render(tables);
    };
  }

  /** The comparison as the one table that a paper prints, with these further figures. */
  public String renderForPaper(Comparison comparison, List<String> figures) {
    PaperTable paper = new PaperTable(comparison, figures);
    return switch (this) {
      case TABLE -> TerminalFormat.render(paper);
      case JSON -> JsonFormat.render(paper);
      case CSV -> CsvFormat.render(paper);
      case MARKDOWN -> MarkdownFormat.render(paper);
      case LATEX -> LatexFormat.render(paper);
    };
  }
}
