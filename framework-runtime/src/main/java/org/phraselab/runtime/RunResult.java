package org.phraselab.runtime;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;

/**
 * One variant with one seed, as its record has it. It stays usable after the workspace is closed.
 */
public final class RunResult {
  private final StoredRun stored;

  RunResult(StoredRun stored) {
    this.stored = stored;
  }

  /** What commands and {@link Phraselab#loadRun} know the run by. */
  public String id() {
    return stored.id();
  }

  /** The variant's name: {@code baseline} for the unchanged one. */
  public String variant() {
    return stored.run().variant();
  }

  /** The seed of its tuning. */
  public long seed() {
    return stored.run().seed();
  }

  /** The folder of its record. */
  public Path path() {
    return stored.folder();
  }

  /** The final weights by score name, such as {@code phi.forward}. */
  public Map<String, Double> weights() {
    return Collections.unmodifiableMap(stored.run().weights());
  }

  /**
   * A test set's score, such as {@code score("test", "bleu")}.
   *
   * @throws IllegalArgumentException if the run has no such test set or metric
   */
  public double score(String test, String metric) {
    TestResult result = test(test);
    List<String> metrics = result.scores().stream().map(score -> score.metric().name()).toList();
    return result.score(metric).orElseThrow(() -> unknown("metric", metric, metrics)).value();
  }

  /**
   * A test set's translations, in order.
   *
   * @throws IllegalArgumentException if the run has no such test set
   */
  public List<String> translations(String test) {
    return stored.translations(test(test));
  }

  private TestResult test(String name) {
    List<String> tests = stored.tests().stream().map(TestResult::name).toList();
    return stored.test(name).orElseThrow(() -> unknown("test set", name, tests));
  }

  private static IllegalArgumentException unknown(String kind, String name, List<String> valid) {
    return new IllegalArgumentException(
        "The run has no " + kind + " '" + name + "'. " + Names.advice(name, valid));
  }

  @Override
  public String toString() {
    return id() + " (" + stored.run().systemName() + ", seed " + seed() + ")";
  }
}
