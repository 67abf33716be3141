package org.phraselab.runtime.internal.lab.systems;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.smt.decode.SystemPlan;
import org.phraselab.runtime.internal.smt.decode.SystemSetup;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.phraselab.runtime.internal.smt.pipeline.Planner;
import org.phraselab.runtime.internal.smt.plan.SetupReader;

/**
 * A system whose steps are computed, ready to load or export.
 *
 * @param withInputs the steps that loading reads, and all that they depend on
 * @param config complete, with absolute paths, but without its plugins
 * @param weights the tuned weights by name, for the scores that the config gives none for
 */
record TrainedSystem(
    SystemPlan plan,
    List<Step> withInputs,
    Config config,
    List<Plugin> plugins,
    Map<String, Double> weights) {
  /** Part of a system only if something learns from it. */
  static final String DEV = "corpus.dev";

  static TrainedSystem plan(
      Planner planner, Snapshot snapshot, Config config, Map<String, Double> weights) {
    SetupReader reader = planner.reader(snapshot, config);
    reader.top().allowOnly(SystemSetup.KEYS);
    SystemPlan plan = new SystemPlan(reader.graph(), SystemSetup.read(reader));
    List<Step> steps = Step.withInputs(plan.steps());
    Config resolved = reader.resolved();
    return new TrainedSystem(
        plan,
        steps,
        plan.text().usesDevSet() ? resolved : resolved.withoutPath(DEV),
        reader.plugins(),
        weights);
  }

  /** The part of an experiment's config that translates, without its starting weights. */
  static Config systemPart(Config experiment) {
    Block top = Block.root(experiment).only(SystemSetup.KEYS);
    Config config = top.values().toConfig();
    for (String group : SystemSetup.WEIGHTED_GROUPS) {
      for (String feature : top.block(group).keys()) {
        config = config.withoutPath(ConfigUtil.joinPath(group, feature, "weights"));
      }
    }
    return SystemSetup.withoutTests(config);
  }

  TranslationSystem load() throws IOException {
    return plan.load(plan.weights(weights));
  }
}
