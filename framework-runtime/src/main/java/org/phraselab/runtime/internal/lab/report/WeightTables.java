package org.phraselab.runtime.internal.lab.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/** Each system's weights, as means over its seeds, in tables narrow enough for paper. */
final class WeightTables {
  private static final int SYSTEMS_A_TABLE = 7;
  private static final int MOST_SPARSE_WEIGHTS = 20;

  private WeightTables() {}

  static List<Grid> of(List<ComparedSystem> systems) {
    return Lists.partition(systems, SYSTEMS_A_TABLE).stream().map(WeightTables::table).toList();
  }

  private static Grid table(List<ComparedSystem> systems) {
    List<Map<String, Double>> weights = systems.stream().map(WeightTables::means).toList();
    Map<String, Double> sizes = new LinkedHashMap<>();
    weights.forEach(own -> own.forEach((name, w) -> sizes.merge(name, Math.abs(w), Math::max)));
    List<Column> columns = new ArrayList<>(List.of(Column.text("score")));
    systems.forEach(system -> columns.add(Column.number(system.label())));
    List<List<String>> rows = new ArrayList<>();
    for (String name : shown(sizes)) {
      List<String> row = new ArrayList<>(List.of(name));
      weights.stream()
          .map(own -> own.get(name))
          .forEach(weight -> row.add(weight == null ? "-" : Decimals.fixed(weight, 4)));
      rows.add(row);
    }
    int hidden = sizes.size() - rows.size();
    String caption = hidden == 0 ? "" : "Without the " + hidden + " smallest sparse weights";
    return Grid.of(new Table(caption, columns, rows));
  }

  private static Map<String, Double> means(ComparedSystem system) {
    Map<String, Double> means = new LinkedHashMap<>();
    int seeds = system.runs().size();
    for (StoredRun stored : system.runs()) {
      stored
          .run()
          .weights()
          .forEach((name, weight) -> means.merge(name, weight / seeds, Double::sum));
    }
    return means;
  }

  // A sparse score is named feature:name, and there may be thousands.
  private static List<String> shown(Map<String, Double> sizes) {
    Set<String> largestSparse =
        sizes.entrySet().stream()
            .filter(entry -> entry.getKey().contains(":"))
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_SPARSE_WEIGHTS)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    return sizes.keySet().stream()
        .filter(name -> !name.contains(":") || largestSparse.contains(name))
        .toList();
  }
}
