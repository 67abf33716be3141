package org.phraselab.runtime.internal.lab.systems;

import com.typesafe.config.Config;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Results;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.smt.pipeline.Planner;

/**
 * The results of a system's steps as a record or an exported model has them: by name, since their
 * keys depend on code and files that may be gone. To see which of them a changed config can still
 * use, both configs are planned and the plan names compared.
 */
final class StoredSteps {
  private final Map<String, Path> byPlan = new HashMap<>();
  private final Planner planner;
  private final Snapshot snapshot;
  private final Config config;
  private final TrainedSystem stored;

  /**
   * Matches the folders with the steps of the config that made them.
   *
   * @param digests of the files that the config names
   * @param trust is checked before the loaded system may run a command
   */
  StoredSteps(
      Planner planner,
      Engine engine,
      Config config,
      Map<String, Double> weights,
      Map<Path, String> digests,
      Map<String, Path> byName,
      Runnable trust) {
    this.planner = planner;
    this.config = config;
    Map<String, Path> unmatched = new HashMap<>(byName);
    Results results =
        step ->
            Optional.ofNullable(byPlan.getOrDefault(step.planName(), unmatched.get(step.name())))
                .filter(Files::isDirectory);
    snapshot = Snapshot.forResults(engine, results, digests).trustedIf(trust);
    stored = TrainedSystem.plan(planner, snapshot, LayeredConfig.amend(config, List.of()), weights);
    for (Step step : stored.plan().steps()) {
      if (byName.containsKey(step.name())) {
        byPlan.put(step.planName(), byName.get(step.name()));
      }
    }
    unmatched.clear();
  }

  /** The system with lines of {@code --set}. It may need steps that are not stored. */
  TrainedSystem amended(List<String> sets) {
    return sets.isEmpty()
        ? stored
        : TrainedSystem.plan(
            planner, snapshot, LayeredConfig.amend(config, sets), stored.weights());
  }

  /** The first step of a system that is not stored. */
  Optional<Step> firstMissing(TrainedSystem system) {
    return system.plan().steps().stream()
        .filter(step -> !byPlan.containsKey(step.planName()))
        .findFirst();
  }

  /** The stored folders that a system reads. */
  Set<Path> foldersOf(TrainedSystem system) {
    return system.plan().steps().stream()
        .map(step -> byPlan.get(step.planName()))
        .collect(Collectors.toSet());
  }
}
