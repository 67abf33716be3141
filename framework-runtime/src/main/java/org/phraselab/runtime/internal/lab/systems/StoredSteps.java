package org.phraselab.runtime.internal.lab.systems;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.smt.pipeline.Laboratory;
import org.phraselab.runtime.internal.smt.pipeline.Planning;

/**
 * The results of a system's steps as a record or an exported model has them: by name, since their
 * keys depend on code and files that may be gone. To see which of them a changed config can still
 * use, both configs are planned and the keys compared.
 */
final class StoredSteps {
  private final Map<String, Path> byKey = new HashMap<>();
  private final Planning planning;
  private final Config config;
  private final TrainedSystem stored;

  /**
   * Matches the folders with the steps of the config that made them.
   *
   * @param digests of the files that the config names
   */
  StoredSteps(
      Laboratory lab,
      Config config,
      Map<String, Double> weights,
      Map<Path, String> digests,
      Map<String, Path> byName) {
    this.config = config;
    planning =
        Planning.forResults(lab, step -> Objects.requireNonNull(byKey.get(step.key())), digests);
    stored = TrainedSystem.plan(planning, LayeredConfig.amend(config, List.of()), weights);
    for (Step step : stored.plan().steps()) {
      if (byName.containsKey(step.name())) {
        byKey.put(step.key(), byName.get(step.name()));
      }
    }
  }

  /** The system with lines of {@code --set}. It may need steps that are not stored. */
  TrainedSystem amended(List<String> sets) {
    return sets.isEmpty()
        ? stored
        : TrainedSystem.plan(planning, LayeredConfig.amend(config, sets), stored.weights());
  }

  /** The first step of a system that is not stored. */
  Optional<Step> firstMissing(TrainedSystem system) {
    return system.plan().steps().stream()
        .filter(step -> !byKey.containsKey(step.key()))
        .findFirst();
  }
}
