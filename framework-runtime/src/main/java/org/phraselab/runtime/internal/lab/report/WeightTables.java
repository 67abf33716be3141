package org.phraselab.runtime.internal.lab.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.LoadedTypes;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.page.Grid;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.smt.decode.SystemSetup;

/**
 * Each system's weights: the mean and the standard deviation over its seeds, and what they weigh.
 */
final class WeightTables {
  private static final int MOST_SPARSE_WEIGHTS = 20;
  private static final int DECIMALS = 4;

  private WeightTables() {}

  static List<Grid> of(List<ComparedSystem> systems, LoadedTypes types) {
    Map<String, Double> sizes = new LinkedHashMap<>();
    for (ComparedSystem system : systems) {
      for (StoredRun run : system.runs()) {
        run.run()
            .weights()
            .forEach((name, weight) -> sizes.merge(name, Math.abs(weight), Math::max));
      }
    }
    List<Column> columns = new ArrayList<>(List.of(Column.text("score")));
    systems.forEach(system -> columns.add(Column.number(system.label())));
    List<List<String>> rows = new ArrayList<>();
    Map<String, String> notes = new HashMap<>();
    Set<String> described = new HashSet<>();
    for (String name : shown(sizes)) {
      List<String> row = new ArrayList<>(List.of(name));
      systems.forEach(system -> row.add(cell(system, name)));
      rows.add(row);
      String feature = name.replaceFirst("(?s)[.:].*", "");
      if (described.add(feature)) {
        notes.put(name, describe(feature, systems, types));
      }
    }
    int hidden = sizes.size() - rows.size();
    String caption = hidden == 0 ? "" : "Without the " + hidden + " smallest sparse weights";
    return rows.isEmpty() ? List.of() : Grid.of(new Table(caption, columns, rows), notes);
  }

  private static String describe(String feature, List<ComparedSystem> systems, LoadedTypes types) {
    return systems.stream()
        .flatMap(
            system ->
                SystemSetup.WEIGHTED_GROUPS.stream()
                    .map(
                        group ->
                            system.settings().getOrDefault(group + "." + feature + ".type", "")))
        .filter(type -> !type.isEmpty())
        .distinct()
        .map(type -> type + types.featureSummary(type).map(summary -> ": " + summary).orElse(""))
        .collect(joining(" Or "));
  }

  /** A sparse score that one seed never met has the weight 0 there. */
  private static String cell(ComparedSystem system, String name) {
    List<Map<String, Double>> seeds =
        system.runs().stream().map(run -> run.run().weights()).toList();
    if (seeds.stream().noneMatch(weights -> weights.containsKey(name))) {
      return "-";
    }
    double[] values =
        seeds.stream().mapToDouble(weights -> weights.getOrDefault(name, 0.0)).toArray();
    return Decimals.fixed(StatUtils.mean(values), DECIMALS)
        + (values.length < 2
            ? ""
            : " ± " + Decimals.fixed(Math.sqrt(StatUtils.variance(values)), DECIMALS));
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
