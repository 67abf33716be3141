package org.phraselab.runtime.internal.lab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Figures;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.records.StepRecord;

/** Where each system's time goes, by kind of step: as stacked bars and as a table. */
record StepTimes(List<Key> keys, List<Stack> stacks, Grid table) {
  record Key(String name, String style) {}

  record Stack(String name, String total, List<Part> parts) {}

  /** A piece of a bar; its width is in percent of the longest bar. */
  record Part(String style, String width, String hint) {}

  static StepTimes of(List<ComparedSystem> systems) {
    List<Key> keys = new ArrayList<>();
    systems.stream()
        .flatMap(system -> system.first().run().steps().stream())
        .map(StepRecord::verb)
        .distinct()
        .forEachOrdered(verb -> keys.add(new Key(verb, Palette.style(keys.size()))));
    double longest = systems.stream().mapToDouble(s -> total(Figures.of(s))).max().orElse(0);
    return new StepTimes(
        keys,
        systems.stream().map(system -> stack(system, keys, longest)).toList(),
        table(systems, keys));
  }

  private static Stack stack(ComparedSystem system, List<Key> keys, double longest) {
    Map<String, Double> figures = Figures.of(system);
    List<Part> parts = new ArrayList<>();
    for (Key key : keys) {
      double seconds = seconds(figures, key);
      String width = Decimals.fixed(longest > 0 ? 100 * seconds / longest : 0, 2);
      parts.add(new Part(key.style(), width, key.name() + ": " + text(seconds) + " s"));
    }
    return new Stack(system.label(), text(total(figures)), parts);
  }

  private static Grid table(List<ComparedSystem> systems, List<Key> keys) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("system")));
    keys.forEach(key -> columns.add(Column.number(key.name())));
    List<List<String>> rows = new ArrayList<>();
    for (ComparedSystem system : systems) {
      Map<String, Double> figures = Figures.of(system);
      List<String> row = new ArrayList<>(List.of(system.label()));
      keys.forEach(key -> row.add(text(seconds(figures, key))));
      rows.add(row);
    }
    return Grid.of(new Table("Seconds", columns, rows));
  }

  private static double seconds(Map<String, Double> figures, Key key) {
    return figures.getOrDefault(Figures.timeOf(key.name()), 0.0);
  }

  private static double total(Map<String, Double> figures) {
    return figures.getOrDefault(Figures.totalTime(), 0.0);
  }

  private static String text(double seconds) {
    return Decimals.fixed(seconds, 1);
  }
}
