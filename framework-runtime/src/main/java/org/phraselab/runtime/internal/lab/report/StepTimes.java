package org.phraselab.runtime.internal.lab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Figures;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.page.Canvas;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Grid;
import org.phraselab.runtime.internal.lab.page.Legend;
import org.phraselab.runtime.internal.lab.page.Pen;
import org.phraselab.runtime.internal.lab.records.StepRecord;

/** Where each system's time goes, by kind of step: as stacked bars and as a table. */
record StepTimes(Drawing chart, List<Grid> table) {
  private static final double BAR = 12;

  /** Nothing if no system has steps. */
  static Optional<StepTimes> of(List<ComparedSystem> systems) {
    List<String> verbs =
        systems.stream()
            .flatMap(system -> system.first().run().steps().stream())
            .map(StepRecord::verb)
            .distinct()
            .toList();
    return verbs.isEmpty()
        ? Optional.empty()
        : Optional.of(new StepTimes(chart(systems, verbs), table(systems, verbs)));
  }

  private static Drawing chart(List<ComparedSystem> systems, List<String> verbs) {
    double longest = systems.stream().mapToDouble(s -> total(Figures.of(s))).max().orElse(0);
    Canvas canvas = new Canvas();
    double y = 0;
    for (ComparedSystem system : systems) {
      Map<String, Double> figures = Figures.of(system);
      y = canvas.paragraph(0, y, Pen.INK, system.label() + ": " + text(total(figures)) + " s") + 4;
      double x = 1;
      for (String verb : verbs) {
        double seconds = seconds(figures, verb);
        double width = seconds > 0 ? (Canvas.WIDTH - 2) * seconds / longest : 0;
        if (width > 0) {
          canvas.box(
              x,
              y,
              width,
              BAR,
              Pen.series(verbs.indexOf(verb)),
              verb + ": " + text(seconds) + " s");
        }
        x += width;
      }
      y += BAR;
    }
    Legend legend = new Legend(canvas, y + 5);
    verbs.forEach(verb -> legend.add(Pen.series(verbs.indexOf(verb)), verb));
    return canvas.finish("Time by kind of step", Canvas.WIDTH, legend.bottom());
  }

  private static List<Grid> table(List<ComparedSystem> systems, List<String> verbs) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("system")));
    verbs.forEach(verb -> columns.add(Column.number(verb)));
    List<List<String>> rows = new ArrayList<>();
    for (ComparedSystem system : systems) {
      Map<String, Double> figures = Figures.of(system);
      List<String> row = new ArrayList<>(List.of(system.label()));
      verbs.forEach(verb -> row.add(text(seconds(figures, verb))));
      rows.add(row);
    }
    return Grid.of(new Table("Seconds", columns, rows));
  }

  private static double seconds(Map<String, Double> figures, String verb) {
    return figures.getOrDefault(Figures.timeOf(verb), 0.0);
  }

  private static double total(Map<String, Double> figures) {
    return figures.getOrDefault(Figures.totalTime(), 0.0);
  }

  private static String text(double seconds) {
    return Decimals.fixed(seconds, 1);
  }
}
