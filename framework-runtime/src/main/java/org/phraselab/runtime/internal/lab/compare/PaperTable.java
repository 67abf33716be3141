package org.phraselab.runtime.internal.lab.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Result.Difference;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.records.PlainText;

/**
 * The one table that a paper prints: a row for each system, and a column for each test set and
 * metric.
 *
 * @param figures the names of further figures, which get a column each after the scores
 */
record PaperTable(Comparison comparison, List<String> figures) {
  /**
   * One system's score.
   *
   * @param best whether no comparable system has a better score, as printed
   * @param significant whether it differs significantly from the reference system's, either way
   */
  record Cell(double mean, @Nullable Double sd, boolean best, boolean significant) {}

  /** How a format writes the parts of a cell. Each is a pattern for {@link String#formatted}. */
  record Marks(String best, String spread, String significant) {}

  /** With a cell for each score, and a dash where a system has none. */
  Table table(Marks marks) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("system")));
    for (Measure measure : comparison.measures()) {
      columns.add(Column.number(heading(measure)));
    }
    Tables tables = new Tables(comparison, figures);
    columns.addAll(tables.figureColumns());
    List<List<String>> rows = new ArrayList<>();
    for (ComparedSystem system : comparison.systems()) {
      List<String> row = new ArrayList<>(List.of(system.label()));
      for (Measure measure : comparison.measures()) {
        row.add(cell(measure, system).map(cell -> text(cell, marks)).orElse(Tables.ABSENT));
      }
      row.addAll(tables.figureCells(system));
      rows.add(row);
    }
    return new Table("", columns, rows);
  }

  /** The name of a column of scores. */
  String heading(Measure measure) {
    String test = comparison.leadingMeasures().size() > 1 ? measure.test().name() + " " : "";
    return test + measure.metric().name();
  }

  Optional<Cell> cell(Measure measure, ComparedSystem system) {
    return measure
        .resultOf(system)
        .map(
            result ->
                new Cell(
                    result.mean(),
                    result.spread().isPresent() ? result.spread().getAsDouble() : null,
                    isBest(measure, result),
                    result.difference().filter(Difference::isSignificant).isPresent()));
  }

  /** All that a reader needs to read the table, given how the best score is marked. */
  String caption(String best) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        comparison.leadingMeasures().stream()
            .map(
                measure ->
                    "%s (%s sentences)"
                        .formatted(measure.test().name(), measure.test().sentences()))
            .collect(joining(", ", "Scores on ", ".")));
    comparison.measures().stream()
        .filter(measure -> !measure.metric().higherIsBetter())
        .map(measure -> "For " + measure.metric().name() + ", lower is better.")
        .distinct()
        .forEach(sentences::add);
    IntSummaryStatistics seeds =
        comparison.systems().stream().mapToInt(system -> system.runs().size()).summaryStatistics();
    if (seeds.getMax() > 1) {
      sentences.add(
          "Means and standard deviations are over %s%s tuning seeds."
              .formatted(seeds.getMin() < seeds.getMax() ? "up to " : "", seeds.getMax()));
    }
    if (comparison.systems().size() > 1) {
      sentences.add("The best score of each column is " + best + ".");
      sentences.add(
          "An asterisk marks a significant difference from %s (approximate randomization, p below 0.05 after Holm's correction)."
              .formatted(comparison.reference().label()));
    }
    sentences.addAll(comparison.notes());
    return PlainText.oneLine(String.join(" ", sentences));
  }

  List<String> signatures() {
    return new Tables(comparison, figures).signatures();
  }

  private static boolean isBest(Measure measure, Result result) {
    int sign = measure.metric().higherIsBetter() ? 1 : -1;
    List<Result> rivals =
        measure.results().stream().filter(other -> other.difference().isPresent()).toList();
    return result.difference().isPresent()
        && rivals.size() > 1
        && rivals.stream()
            .filter(other -> sign * other.mean() > sign * result.mean())
            .allMatch(other -> Decimals.score(other.mean()).equals(Decimals.score(result.mean())));
  }

  private static String text(Cell cell, Marks marks) {
    String mean = Decimals.score(cell.mean());
    return (cell.best() ? marks.best().formatted(mean) : mean)
        + (cell.significant() ? marks.significant() : "")
        + (cell.sd() == null ? "" : marks.spread().formatted(Decimals.score(cell.sd())));
  }
}
