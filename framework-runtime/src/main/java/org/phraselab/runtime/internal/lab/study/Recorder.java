package org.phraselab.runtime.internal.lab.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.config.Hocon;
import org.phraselab.runtime.internal.engine.execute.CachedResults;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.lab.records.Curves;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.Run;
import org.phraselab.runtime.internal.lab.records.RunDraft;
import org.phraselab.runtime.internal.lab.records.StepRecord;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.smt.pipeline.Pipeline;

/** Writes the records of one call of {@code run}. */
final class Recorder {
  private final Engine engine;
  private final RecordStore records;
  private final String experiment;
  private final long startedMillis;
  private final CachedResults results;
  private final AnalysisFiles analysisFiles = new AnalysisFiles();

  Recorder(
      Engine engine,
      RecordStore records,
      CachedResults results,
      String experiment,
      long startedMillis) {
    this.results = results;
    this.engine = engine;
    this.records = records;
    this.experiment = experiment;
    this.startedMillis = startedMillis;
  }

  /**
   * Records a run whose steps are done.
   *
   * @param computed whether a step was computed for this run
   */
  synchronized StoredRun save(
      VariantPlan variant, Pipeline plan, int position, Predicate<Step> computed)
      throws IOException {
    Path staging = engine.workspace().newFolder();
    PluginCopies copies = PluginCopies.write(variant.plugins(), staging);
    variant.copyScripts(staging);
    analysisFiles.write(plan, staging);
    new Curves(plan.learned().curves()).write(staging);
    Run run =
        new Run(
            experiment,
            variant.variant().name(),
            plan.seed(),
            new Run.Batch(startedMillis, position),
            variant.variant().sweep(),
            new Provenance(variant.inputs(), code(variant.plugins(), copies.files()), versions()),
            plan.weights(),
            plan.curve().stream().map(at -> new Run.TuningPoint((int) at[0], at[1])).toList(),
            plan.figures(),
            steps(plan, computed));
    String config = Hocon.render(copies.nameIn(variant.resolved()));
    StoredRun stored =
        records.save(
            new RunDraft(run, config, plan.tests(), FileTrees.files(staging)),
            engine.workspace().newFolder());
    new RecordedConfig(engine, stored).rememberAsOwn(variant.runsCommands());
    FileTrees.delete(staging);
    return stored;
  }

  private List<StepRecord> steps(Pipeline plan, Predicate<Step> computed) throws IOException {
    List<StepRecord> steps = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Step step : plan.steps()) {
      Manifest seal = results.seal(step).orElseThrow();
      String key = results.key(step).orElseThrow();
      boolean fresh = computed.test(step) && seen.add(key);
      double seconds = seal.millis() / 1000.0;
      steps.add(
          new StepRecord(
              step.name(),
              key,
              seal.digest(),
              seal.bytes(),
              !fresh,
              fresh ? seconds : 0,
              seconds,
              step.isOutside()));
    }
    return steps;
  }

  /** The API, the runtime, then the plugins. */
  static List<Provenance.Code> code(List<Plugin> plugins, Map<Plugin, List<String>> copies) {
    String version = Installation.version();
    List<Provenance.Code> code = new ArrayList<>();
    code.add(new Provenance.Code("framework-api", version, Installation.apiDigest(), List.of()));
    code.add(
        new Provenance.Code("framework-runtime", version, Installation.runtimeDigest(), List.of()));
    for (Plugin plugin : plugins) {
      List<String> files = copies.getOrDefault(plugin, List.of());
      code.add(
          new Provenance.Code(
              plugin.id(), plugin.isOutside() ? "" : version, plugin.digest(), files));
    }
    return code;
  }

  static Map<String, String> versions() {
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("phraselab", Installation.version());
    versions.put("java", System.getProperty("java.version"));
    versions.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    return versions;
  }
}
