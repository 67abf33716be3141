package org.phraselab.runtime.internal.lab.study;

import com.google.common.collect.Streams;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.phraselab.api.InputException;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.lab.analysis.Labels;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.Run;
import org.phraselab.runtime.internal.lab.records.RunDraft;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;

/** Records the translations of another program as a variant of an experiment. */
public final class Importer {
  private static final int DIGEST_DIGITS = 8;

  private final Engine engine;
  private final RecordStore records;
  private final Extensions extensions;
  private final boolean trusted;

  /**
   * An importer into the engine's workspace.
   *
   * @param extensions has the metrics, unless a record carries its own
   * @param trusted whether to run metrics that came with someone else's record
   */
  public Importer(Engine engine, RecordStore records, Extensions extensions, boolean trusted) {
    this.engine = engine;
    this.records = records;
    this.extensions = extensions;
    this.trusted = trusted;
  }

  /** Records translations of a run's test set, scored as that run's are. */
  public StoredRun like(StoredRun run, TestResult test, String name, List<String> translations)
      throws IOException {
    checkName(run.run().experiment(), name);
    RecordedConfig recorded = new RecordedConfig(engine, run);
    Extensions known =
        run.run().provenance().carriesCode()
            ? engine.extensions(recorded.withPlugins(trusted))
            : extensions;
    Function<Config, Metric> metrics =
        block -> {
          Configured<Metric> metric = known.configure(Metric.class, block.root(), "metrics");
          if (!metric.commands().isEmpty()) {
            recorded.commandCheck(trusted).run();
          }
          return metric.create(engine.services());
        };
    ScoredSet set = new RecordedMetrics(run, test, engine.services()).score(translations, metrics);
    return save(run.run().experiment(), name, test.name(), set);
  }

  /** Records translations that were scored against the user's own references. */
  public StoredRun into(String experiment, String name, String test, ScoredSet set)
      throws IOException {
    checkName(experiment, name);
    TestOutput output = set.output(test);
    List<StoredRun> others = runsOf(experiment).isEmpty() ? List.of() : records.resolve(experiment);
    for (StoredRun other : others) {
      Optional<TestResult> its =
          other.test(test).filter(found -> !other.run().variant().equals(name));
      if (its.isPresent()
          && !(other.sources(its.get()).equals(output.sources())
              && other.references(its.get()).equals(output.references()))) {
        throw new InputException(
            "The test set '%s' of %s has other sources or references than these, so the scores could not be compared. Give the same files, or name another --experiment."
                .formatted(test, other.run().systemName()));
      }
    }
    return save(experiment, name, test, set);
  }

  private void checkName(String experiment, String name) {
    for (String each : List.of(experiment, name)) {
      if (each.isBlank() || each.matches("(?s)\\.+|.*[/\\\\\\p{Cntrl}].*")) {
        throw new InputException("'" + each + "' cannot be a name. Choose one without slashes.");
      }
    }
    if (runsOf(experiment).stream()
        .anyMatch(run -> !run.isImported() && run.run().variant().equals(name))) {
      throw new InputException(
          "%s/%s is a system that Phraselab ran. Choose another --name."
              .formatted(experiment, name));
    }
  }

  /** An earlier import of that name gives its place among the systems, and its other test sets. */
  private StoredRun save(String experiment, String name, String test, ScoredSet set)
      throws IOException {
    List<StoredRun> imports = runsOf(experiment).stream().filter(StoredRun::isImported).toList();
    Optional<StoredRun> earlier =
        Streams.findLast(imports.stream().filter(run -> run.run().variant().equals(name)))
            .map(StoredRun::verified);
    int position =
        earlier
            .map(Importer::position)
            .orElse(1 + imports.stream().mapToInt(Importer::position).max().orElse(-1));
    Map<String, Path> files = new TreeMap<>();
    Map<String, List<String>> translations = new TreeMap<>(Map.of(test, set.text().translations()));
    Map<String, Map<String, List<String>>> labels =
        new TreeMap<>(Map.of(test, Labels.of(set.sources())));
    List<TestResult> kept =
        earlier.stream()
            .flatMap(run -> run.tests().stream())
            .filter(other -> !other.name().equals(test))
            .toList();
    for (TestResult other : kept) {
      files.putAll(earlier.orElseThrow().filesOf(other));
      translations.put(other.name(), earlier.orElseThrow().translations(other));
      labels.put(other.name(), Labels.of(earlier.orElseThrow()).of(other.name()));
    }
    Path staging = engine.workspace().newFolder();
    new Labels(labels).write(staging);
    files.putAll(FileTrees.files(staging));
    String digest = new Digest().add(Json.compact(translations)).hex().substring(0, DIGEST_DIGITS);
    String config = "imported = \"" + digest + "\"\n";
    return records.save(
        new RunDraft(
            run(experiment, name, position), config, List.of(set.output(test)), files, kept),
        engine.workspace().newFolder());
  }

  private static Run run(String experiment, String name, int position) {
    return new Run(
        experiment,
        name,
        1,
        new Run.Batch(System.currentTimeMillis(), position),
        Map.of(),
        new Provenance(List.of(), Recorder.code(List.of(), Map.of()), Recorder.versions()),
        Map.of(),
        List.of(),
        Map.of(),
        List.of());
  }

  private static int position(StoredRun run) {
    return run.run().batch().position();
  }

  private List<StoredRun> runsOf(String experiment) {
    return records.list().stream()
        .filter(run -> run.run().experiment().equals(experiment))
        .toList();
  }
}
