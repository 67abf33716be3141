package org.phraselab.runtime.internal.lab.systems;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.lab.study.variants.Study;
import org.phraselab.runtime.internal.smt.pipeline.Planning;
import org.phraselab.runtime.internal.smt.pipeline.SystemPlan;
import org.phraselab.runtime.internal.smt.pipeline.TranslationSystem;
import org.phraselab.runtime.internal.smt.setup.SetupReader;
import org.phraselab.runtime.internal.smt.setup.SystemSetup;

/**
 * A system whose steps are computed, ready to load or export.
 *
 * @param config complete, with absolute paths, but without its plugins
 * @param weights the tuned weights by name, for the scores that the config gives none for
 */
record TrainedSystem(
    Planning planning,
    SystemPlan plan,
    Config config,
    List<Plugin> plugins,
    Map<String, Double> weights) {
  static TrainedSystem plan(Planning planning, Config config, Map<String, Double> weights) {
    SetupReader reader = planning.reader(config);
    reader.top().allowOnly(Study.SYSTEM_KEYS);
    SystemPlan plan = new SystemPlan(planning, SystemSetup.read(reader));
    return new TrainedSystem(planning, plan, reader.resolved(), reader.plugins(), weights);
  }

  /** The part of an experiment's config that translates, without its starting weights. */
  static Config systemPart(Config experiment) {
    Block top = Block.root(experiment).only(Study.SYSTEM_KEYS);
    Config config = top.values().toConfig();
    for (String feature : top.block("features").keys()) {
      config = config.withoutPath(ConfigUtil.joinPath("features", feature, "weights"));
    }
    for (String key : List.of("dev", "test", "tests", "train.gold")) {
      config = config.withoutPath("corpus." + key);
    }
    return config;
  }

  TranslationSystem load() throws IOException {
    return plan.load(plan.weights(weights));
  }
}
