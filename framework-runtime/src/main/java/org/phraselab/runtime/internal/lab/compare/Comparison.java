package org.phraselab.runtime.internal.lab.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.runtime.internal.lab.records.MetricSpec;
import org.phraselab.runtime.internal.lab.records.TestResult;

/**
 * Systems side by side.
 *
 * @param systems the reference first
 * @param measures by test set, then metric
 * @param notes what a reader must know to read it rightly
 * @param types what is known of the types in their configs
 */
public record Comparison(
    List<ComparedSystem> systems,
    List<Measure> measures,
    Resampling resampling,
    List<String> notes,
    LoadedTypes types) {

  /**
   * One metric on one test set.
   *
   * @param results of the systems that have it, in their order
   */
  public record Measure(TestResult test, MetricSpec metric, List<Result> results) {
    /** A system's result, if it has this test set and metric. */
    public Optional<Result> resultOf(ComparedSystem system) {
      return results.stream().filter(r -> r.system().label().equals(system.label())).findFirst();
    }
  }

  /** The system that the others are compared with. */
  public ComparedSystem reference() {
    return systems.get(0);
  }

  /** The system that configs are compared with: the first that is not imported. */
  ComparedSystem configBase() {
    return systems.stream().filter(system -> !system.isImported()).findFirst().orElse(reference());
  }

  /** How each system's config differs from that of {@link #configBase}, by the system's label. */
  Map<String, List<Change>> changes() {
    ConfigDifferences differences = new ConfigDifferences(configBase(), types);
    Map<String, List<Change>> changes = new LinkedHashMap<>();
    for (ComparedSystem system : systems) {
      changes.put(system.label(), system.isImported() ? whole(system) : differences.of(system));
    }
    return changes;
  }

  private static List<Change> whole(ComparedSystem system) {
    return system.settings().entrySet().stream()
        .map(entry -> new Change(entry.getKey(), Optional.empty(), Optional.of(entry.getValue())))
        .toList();
  }

  /** Each test set's first measure. */
  public List<Measure> leadingMeasures() {
    Map<String, Measure> byTest = new LinkedHashMap<>();
    measures.forEach(measure -> byTest.putIfAbsent(measure.test().name(), measure));
    return List.copyOf(byTest.values());
  }

  /** Whether this is the system that the others are compared with. */
  public boolean isReference(ComparedSystem system) {
    return system.label().equals(reference().label());
  }

  /** All that is needed to get a result's numbers again, in sacreBLEU's manner. */
  public String signature(Result result) {
    String version =
        result.system().first().run().provenance().versions().getOrDefault("phraselab", "unknown");
    return String.join(
        "|",
        result.metric().name(),
        result.metric().signature(),
        resampling.signature(),
        "phraselab:" + version);
  }
}
