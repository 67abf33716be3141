package org.phraselab.runtime.internal.lab.systems;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.cache.StepCache;
import org.phraselab.runtime.internal.engine.config.Hocon;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.execute.CachedResults;
import org.phraselab.runtime.internal.engine.execute.Computation;
import org.phraselab.runtime.internal.engine.files.UserPaths;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StepRecord;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.study.RecordedConfig;
import org.phraselab.runtime.internal.smt.decode.SystemPlan;
import org.phraselab.runtime.internal.smt.decode.SystemSetup;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.phraselab.runtime.internal.smt.pipeline.Planner;
import org.phraselab.runtime.internal.smt.plan.SetupReader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Loads a system that translates, from a run, an exported model or a config. */
public final class SystemLoader {
  private static final Logger LOG = LoggerFactory.getLogger(SystemLoader.class);

  private final Engine engine;
  private final Planner planner;
  private final RecordStore records;

  @Inject
  SystemLoader(Engine engine, Planner planner, RecordStore records) {
    this.planner = planner;
    this.records = records;
    this.engine = engine;
  }

  /**
   * The system of a recorded run, with its tuned weights. What the cache has lost, or the lines of
   * {@code --set} have changed, is trained now.
   *
   * @param trustPlugins whether to run plugin code that came with someone else's record
   */
  public TranslationSystem fromRun(String run, List<String> sets, boolean trustPlugins)
      throws IOException {
    return trained(records.resolveOne(run), sets, trustPlugins).load();
  }

  /** The system in a folder that {@link #export} wrote. */
  public TranslationSystem fromModel(Path folder, List<String> sets, boolean trustCommands)
      throws IOException {
    StoredSteps steps =
        ModelFolder.open(planner, engine, UserPaths.absolute(folder), trustCommands);
    TrainedSystem system = steps.amended(sets);
    Optional<Step> missing = steps.firstMissing(system);
    if (missing.isPresent()) {
      throw new InputException(
          "This needs the step '%s', which the model %s does not hold. --set can change an exported model's search, decision rule, weights and table limit, or remove a feature. For more, run the experiment again."
              .formatted(missing.get(), folder));
    }
    return system.load();
  }

  /**
   * The system of a config that names all of its features. What it needs is computed and cached.
   */
  public TranslationSystem fromConfig(Config config, List<String> sets) throws IOException {
    return train(LayeredConfig.ofSystem(config, SystemSetup.KEYS, sets), Map.of(), () -> {}).load();
  }

  /** Writes a run's system into an empty folder, as a model that needs nothing else. */
  public void export(StoredRun record, boolean trustPlugins, Path folder) throws IOException {
    ModelFolder.write(trained(record, List.of(), trustPlugins), record.run().systemName(), folder);
  }

  /**
   * The prepared training text of a run's main table, with its links. What the cache has lost is
   * computed again. Empty if the run aligned no text.
   */
  public Optional<AlignedCorpus> trainingText(StoredRun record, boolean trustPlugins)
      throws IOException {
    RecordedConfig recorded = new RecordedConfig(engine, record);
    Config config =
        TrainedSystem.systemPart(recorded.withPlugins(trustPlugins)).withoutPath(TrainedSystem.DEV);
    Runnable trust = recorded.commandCheck(trustPlugins);
    if (!config.hasPath("corpus.train")) {
      return Optional.empty();
    }
    StepCache cache = engine.workspace().cache();
    Map<String, Path> folders = new HashMap<>();
    record.run().steps().forEach(step -> folders.put(step.name(), cache.folder(step.key())));
    Snapshot stored =
        Snapshot.forResults(
            engine,
            step -> Optional.ofNullable(folders.get(step.name())).filter(Files::isDirectory),
            recorded.digests());
    Aligned aligned =
        Aligned.plan(
            planner,
            stored.trustedIf(trust),
            recorded.withInputs(config, readWhileTranslating(config, trust)::contains));
    Set<Path> needed = new HashSet<>();
    for (Step step : aligned.steps()) {
      if (!folders.containsKey(step.name())) {
        return Optional.empty();
      }
      needed.add(folders.get(step.name()));
    }
    if (!areIntact(needed, record.run().steps())) {
      LOG.info("The cache does not hold the aligned training text, so it is made again now.");
      CachedResults results = new CachedResults(engine);
      aligned =
          Aligned.plan(
              planner,
              Snapshot.forCache(engine, results, 1).trustedIf(trust),
              located(recorded, config));
      Computation.runLocally(engine, results, Step.withInputs(aligned.steps()));
    }
    return Optional.of(aligned.text().open());
  }

  /** A training text with its links, and the steps whose results hold them. */
  private record Aligned(Input<AlignedCorpus> text, List<Step> steps) {
    static Aligned plan(Planner planner, Snapshot snapshot, Config config) {
      SystemPlan plan =
          TrainedSystem.plan(planner, snapshot, LayeredConfig.amend(config, List.of()), Map.of())
              .plan();
      Input<AlignedCorpus> text = plan.mainTable().aligned(0);
      return new Aligned(text, plan.graph().inputsOf(text.dependencies()));
    }
  }

  private TrainedSystem trained(StoredRun record, List<String> sets, boolean trustPlugins)
      throws IOException {
    RecordedConfig recorded = new RecordedConfig(engine, record);
    Config config = TrainedSystem.systemPart(recorded.withPlugins(trustPlugins));
    Runnable trust = recorded.commandCheck(trustPlugins);
    Map<String, Double> weights = record.run().weights();
    Map<String, StepRecord> steps = new HashMap<>();
    record.run().steps().forEach(step -> steps.put(step.name(), step));
    Map<String, Path> folders = new HashMap<>();
    steps.forEach((name, step) -> folders.put(name, engine.workspace().cache().folder(step.key())));
    // A feature's constructor may read its file, so those must be found before anything is planned.
    Config found = recorded.withInputs(config, readWhileTranslating(config, trust)::contains);
    StoredSteps stored =
        new StoredSteps(planner, engine, found, weights, recorded.digests(), folders, trust);
    TrainedSystem system = stored.amended(sets);
    if (stored.firstMissing(system).isEmpty()
        && areIntact(stored.foldersOf(system), steps.values())) {
      return system;
    }
    LOG.info("The cache does not hold all of this system, so the rest is trained now.");
    Config needed =
        system.plan().text().usesDevSet() ? config : config.withoutPath(TrainedSystem.DEV);
    return train(LayeredConfig.amend(located(recorded, needed), sets), weights, trust);
  }

  /** The config with every file that it names found. */
  private static Config located(RecordedConfig recorded, Config config) throws IOException {
    String named = Hocon.render(config);
    return recorded.withInputs(
        config, file -> named.contains(ConfigUtil.quoteString(file.toString())));
  }

  private List<Path> readWhileTranslating(Config config, Runnable trust) {
    Snapshot nothing =
        Snapshot.forResults(engine, step -> Optional.empty(), Map.of()).trustedIf(trust);
    SetupReader reader = planner.reader(nothing, LayeredConfig.amend(config, List.of()));
    return SystemSetup.read(reader).filesReadWhileTranslating();
  }

  private boolean areIntact(Set<Path> needed, Collection<StepRecord> recorded) throws IOException {

    StepCache cache = engine.workspace().cache();
    for (StepRecord step : recorded) {
      if (needed.contains(cache.folder(step.key()))
          && !cache
              .find(step.key(), step.name())
              .map(Manifest::digest)
              .equals(Optional.of(step.digest()))) {
        return false;
      }
    }
    return true;
  }

  private TrainedSystem train(Config config, Map<String, Double> weights, Runnable trust)
      throws IOException {
    CachedResults results = new CachedResults(engine);
    TrainedSystem system =
        TrainedSystem.plan(
            planner, Snapshot.forCache(engine, results, 1).trustedIf(trust), config, weights);
    Computation.runLocally(engine, results, system.withInputs());
    return system;
  }
}
