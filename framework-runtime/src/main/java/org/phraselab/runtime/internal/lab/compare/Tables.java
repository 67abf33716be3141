package org.phraselab.runtime.internal.lab.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.records.PlainText;

/**
 * A comparison laid out for reading.
 *
 * @param figures the names of the further figures to show
 */
public record Tables(Comparison comparison, List<String> figures) {
  static final String ABSENT = "-";
  private static final List<String> SCORE_HEADINGS = List.of("seeds", "mean", "sd", "95% interval");
  private static final List<String> DIFFERENCE_HEADINGS = List.of("delta", "p", "p (Holm)");

  /** The scores of each measure, then the details. */
  List<Table> all() {
    return Stream.concat(comparison.measures().stream().map(this::scores), details().stream())
        .toList();
  }

  /** The further figures, unless they stand beside the scores, and what differs in the configs. */
  public List<Table> details() {
    List<Table> tables = new ArrayList<>();
    if (!figures.isEmpty() && !figuresBesideScores()) {
      tables.add(figureTable());
    }
    if (hasSeveralSystems() && !comparison.configBase().isImported()) {
      tables.add(changes());
    }
    return tables;
  }

  /** What the columns mean, and the comparison's notes. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add("sd: over tuning seeds. Interval: bootstrap over test sentences.");
    if (hasSeveralSystems()) {
      notes.add(
          "delta: against %s. p: approximate randomization; * is below 0.05 after Holm's correction."
              .formatted(comparison.reference().label()));
    }
    notes.addAll(comparison.notes());
    return notes.stream().map(PlainText::oneLine).toList();
  }

  /** The signature of each metric. */
  public List<String> signatures() {
    return comparison.measures().stream()
        .flatMap(measure -> measure.results().stream())
        .map(result -> PlainText.oneLine(comparison.signature(result)))
        .distinct()
        .toList();
  }

  private static String title(Measure measure) {
    return "%s on %s (%s sentences%s)"
        .formatted(
            measure.metric().name(),
            measure.test().name(),
            measure.test().sentences(),
            measure.metric().higherIsBetter() ? "" : ", lower is better");
  }

  /** The table of one measure. */
  public Table scores(Measure measure) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("system")));
    SCORE_HEADINGS.stream().map(Column::number).forEach(columns::add);
    if (hasSeveralSystems()) {
      DIFFERENCE_HEADINGS.stream().map(Column::number).forEach(columns::add);
    }
    if (figuresBesideScores()) {
      columns.addAll(figureColumns());
    }
    return new Table(title(measure), columns, measure.results().stream().map(this::row).toList());
  }

  private List<String> row(Result result) {
    List<String> row = new ArrayList<>();
    row.add(result.system().label());
    row.add(String.valueOf(result.scores().size()));
    row.add(Decimals.score(result.mean()));
    row.add(result.spread().isPresent() ? Decimals.score(result.spread().getAsDouble()) : ABSENT);
    row.add(result.interval().text());
    if (hasSeveralSystems()) {
      row.addAll(differenceCells(result));
    }
    if (figuresBesideScores()) {
      row.addAll(figureCells(result.system()));
    }
    return row;
  }

  private List<String> differenceCells(Result result) {
    if (comparison.isReference(result.system())) {
      return Collections.nCopies(DIFFERENCE_HEADINGS.size(), "");
    }
    return result
        .difference()
        .map(
            difference ->
                List.of(
                    Decimals.signed(difference.delta()),
                    Decimals.probability(difference.p()),
                    (difference.isSignificant() ? "*" : "")
                        + Decimals.probability(difference.holm())))
        .orElse(Collections.nCopies(DIFFERENCE_HEADINGS.size(), ABSENT));
  }

  private Table figureTable() {
    List<Column> columns = new ArrayList<>(List.of(Column.text("system")));
    columns.addAll(figureColumns());
    List<List<String>> rows = new ArrayList<>();
    for (ComparedSystem system : comparison.systems()) {
      List<String> row = new ArrayList<>(List.of(system.label()));
      row.addAll(figureCells(system));
      rows.add(row);
    }
    return new Table("Further figures", columns, rows);
  }

  List<Column> figureColumns() {
    return figures.stream().map(Figures::heading).map(Column::number).toList();
  }

  List<String> figureCells(ComparedSystem system) {
    Map<String, Double> values = Figures.of(system);
    List<String> cells = new ArrayList<>();
    for (String name : figures) {
      Double value = values.get(name);
      cells.add(value == null ? ABSENT : Figures.text(name, value));
    }
    return cells;
  }

  private Table changes() {
    String base = comparison.configBase().label();
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, List<Change>> system : comparison.changes().entrySet()) {
      List<String> changes = system.getValue().stream().map(Change::describe).toList();
      String label = system.getKey();
      if (label.equals(base)) {
        continue;
      }
      for (String change : changes.isEmpty() ? List.of("the same config") : changes) {
        rows.add(List.of(label, change));
        label = "";
      }
    }
    return new Table(
        "Config differences from " + base,
        List.of(Column.text("system"), Column.text("change")),
        rows);
  }

  private boolean figuresBesideScores() {
    return comparison.measures().size() == 1;
  }

  private boolean hasSeveralSystems() {
    return comparison.systems().size() > 1;
  }
}
