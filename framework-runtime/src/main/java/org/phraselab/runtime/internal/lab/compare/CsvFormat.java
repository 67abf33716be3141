package org.phraselab.runtime.internal.lab.compare;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.lab.records.Run;

/** One row for each system, test set and metric, quoted as in RFC 4180. */
final class CsvFormat {
  private static final List<String> SCORE_HEADINGS =
      List.of(
          "system",
          "experiment",
          "variant",
          "test",
          "metric",
          "seeds",
          "mean",
          "sd",
          "low",
          "high");
  private static final List<String> DIFFERENCE_HEADINGS =
      List.of("delta", "delta_low", "delta_high", "p", "p_holm");
  private static final List<String> PAPER_SUFFIXES = List.of("", " sd", " best", " significant");
  private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;\"");

  private CsvFormat() {}

  static String render(Comparison comparison, List<String> figures) {
    List<String> headings = new ArrayList<>(SCORE_HEADINGS);
    headings.addAll(DIFFERENCE_HEADINGS);
    figures.forEach(name -> headings.add(text(name)));
    headings.addAll(List.of("changes", "signature"));
    StringBuilder csv = new StringBuilder(String.join(",", headings)).append('\n');
    Map<String, List<Change>> changes = comparison.changes();
    for (Measure measure : comparison.measures()) {
      for (Result result : measure.results()) {
        List<String> row = scoreCells(measure, result);
        row.addAll(differenceCells(result));
        row.addAll(figureCells(result.system(), figures));
        row.add(text(describe(changes.getOrDefault(result.system().label(), List.of()))));
        row.add(text(comparison.signature(result)));
        csv.append(String.join(",", row)).append('\n');
      }
    }
    return csv.toString();
  }

  /** A row for each system. Marks have columns of their own, so that scores stay numbers. */
  static String render(PaperTable paper) {
    List<Measure> measures = paper.comparison().measures();
    List<String> headings = new ArrayList<>(List.of("system"));
    for (Measure measure : measures) {
      PAPER_SUFFIXES.forEach(suffix -> headings.add(text(paper.heading(measure) + suffix)));
    }
    paper.figures().forEach(name -> headings.add(text(name)));
    StringBuilder csv = new StringBuilder(String.join(",", headings)).append('\n');
    for (ComparedSystem system : paper.comparison().systems()) {
      List<String> row = new ArrayList<>(List.of(text(system.label())));
      for (Measure measure : measures) {
        row.addAll(
            paper
                .cell(measure, system)
                .map(CsvFormat::paperCells)
                .orElse(Collections.nCopies(PAPER_SUFFIXES.size(), "")));
      }
      row.addAll(figureCells(system, paper.figures()));
      csv.append(String.join(",", row)).append('\n');
    }
    return csv.toString();
  }

  private static List<String> paperCells(PaperTable.Cell cell) {
    return List.of(
        number(cell.mean()),
        cell.sd() == null ? "" : number(cell.sd()),
        String.valueOf(cell.best()),
        String.valueOf(cell.significant()));
  }

  private static List<String> scoreCells(Measure measure, Result result) {
    Run run = result.system().first().run();
    return new ArrayList<>(
        List.of(
            text(result.system().label()),
            text(run.experiment()),
            text(run.variant()),
            text(measure.test().name()),
            text(measure.metric().name()),
            String.valueOf(result.scores().size()),
            number(result.mean()),
            result.spread().isPresent() ? number(result.spread().getAsDouble()) : "",
            number(result.interval().low()),
            number(result.interval().high())));
  }

  private static List<String> differenceCells(Result result) {
    return result
        .difference()
        .map(
            d ->
                DoubleStream.of(
                    d.delta(), d.interval().low(), d.interval().high(), d.p(), d.holm()))
        .map(values -> values.mapToObj(CsvFormat::number).toList())
        .orElse(Collections.nCopies(DIFFERENCE_HEADINGS.size(), ""));
  }

  private static List<String> figureCells(ComparedSystem system, List<String> figures) {
    Map<String, Double> values = Figures.of(system);
    return figures.stream().map(values::get).map(v -> v == null ? "" : number(v)).toList();
  }

  private static String describe(List<Change> changes) {
    return changes.stream().map(Change::describe).collect(joining("; "));
  }

  private static String number(double value) {
    return Decimals.fixed(value, 6);
  }

  private static String text(String text) {
    String cell = PlainText.forSpreadsheet(text);
    return NEEDS_QUOTES.matchesAnyOf(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
