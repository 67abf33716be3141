package org.phraselab.runtime.internal.lab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phraselab.runtime.internal.lab.analysis.Breakdown;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.page.Axis;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Grid;
import org.phraselab.runtime.internal.lab.page.Plot;

/** A {@link Breakdown} of all systems, as a table and a plot. */
record BreakdownView(List<Grid> table, Drawing plot) {
  private static final String TOO_SMALL = "too few to judge";

  static BreakdownView of(Breakdown breakdown, Measure measure) {
    String caption =
        "%s on %s by %s".formatted(breakdown.score(), measure.test().name(), breakdown.by());
    List<String> systems =
        measure.results().stream().map(result -> result.system().label()).toList();
    return new BreakdownView(table(caption, breakdown, systems), plot(caption, breakdown, systems));
  }

  private static List<Grid> table(String caption, Breakdown breakdown, List<String> systems) {
    List<Column> columns = new ArrayList<>(List.of(Column.text(breakdown.by())));
    List<String> sizes = new ArrayList<>(List.of("(" + breakdown.unit() + ")"));
    for (Breakdown.Bucket bucket : breakdown.buckets()) {
      columns.add(Column.number(bucket.name() + (bucket.tooSmall() ? " (" + TOO_SMALL + ")" : "")));
      sizes.add("(" + bucket.size() + ")");
    }
    List<List<String>> rows = new ArrayList<>(List.of(sizes));
    for (int system = 0; system < systems.size(); system++) {
      List<String> row = new ArrayList<>(List.of(systems.get(system)));
      for (Breakdown.Bucket bucket : breakdown.buckets()) {
        row.add(Decimals.score(bucket.scores().get(system)));
      }
      rows.add(row);
    }
    return Grid.of(new Table(caption, columns, rows));
  }

  private static Drawing plot(String caption, Breakdown breakdown, List<String> systems) {
    List<Plot.Series> series = new ArrayList<>();
    for (int system = 0; system < systems.size(); system++) {
      List<Plot.Dot> points = new ArrayList<>();
      for (Breakdown.Bucket bucket : breakdown.buckets()) {
        points.add(new Plot.Dot(points.size(), bucket.scores().get(system)));
      }
      series.add(new Plot.Series(systems.get(system), breakdown.ordered(), points));
    }
    boolean anySmall = breakdown.buckets().stream().anyMatch(Breakdown.Bucket::tooSmall);
    return new Plot(
            caption,
            Axis.named(
                breakdown.by() + (anySmall ? " (? marks " + TOO_SMALL + ")" : ""),
                breakdown.buckets().stream()
                    .map(bucket -> bucket.name() + (bucket.tooSmall() ? "?" : ""))
                    .toList()),
            Axis.linear(
                Captions.axis(breakdown.score(), breakdown.higherIsBetter()), Plot.yValues(series)),
            series,
            "",
            Optional.empty())
        .draw();
  }
}
