package org.phraselab.runtime.internal.smt.pipeline;

import com.typesafe.config.Config;
import jakarta.inject.Inject;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.smt.plan.Experiments;
import org.phraselab.runtime.internal.smt.plan.SetupReader;

/** Turns configs into graphs of steps. */
public final class Planner {
  private final Engine engine;
  private final Experiments experiments;

  @Inject
  Planner(Engine engine, Experiments experiments) {
    this.engine = engine;
    this.experiments = experiments;
  }

  /** A reader of a config, with a new graph for its steps. */
  public SetupReader reader(Snapshot snapshot, Config config) {
    return new SetupReader(new Graph(snapshot), config, engine.extensions(config), experiments);
  }

  /** Checks an experiment's config and its local files, and plans one run. It downloads nothing. */
  public Pipeline run(Snapshot snapshot, Config config, long seed) {
    return new Pipeline(reader(snapshot, config), seed);
  }
}
