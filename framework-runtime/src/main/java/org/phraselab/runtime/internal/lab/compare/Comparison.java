package org.phraselab.runtime.internal.lab.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.runtime.internal.lab.records.MetricSpec;
import org.phraselab.runtime.internal.lab.records.TestResult;

/**
 * Systems side by side.
 *
 * @param systems the reference first
 * @param measures by test set, then metric
 * @param notes what a reader must know to read it rightly
 */
public record Comparison(
    List<ComparedSystem> systems,
    List<Measure> measures,
    Resampling resampling,
    List<String> notes) {

  /**
   * One metric on one test set.
   *
   * @param results of the systems that have it, in their order
   */
  public record Measure(TestResult test, MetricSpec metric, List<Result> results) {}

  /** The system that the others are compared with. */
  public ComparedSystem reference() {
    return systems.get(0);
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
