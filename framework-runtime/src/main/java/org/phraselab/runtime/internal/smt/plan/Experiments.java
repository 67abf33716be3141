package org.phraselab.runtime.internal.smt.plan;

import org.phraselab.api.step.Experiment;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.graph.Input;

/** Plans the other experiments that the settings of a config name. */
@FunctionalInterface
public interface Experiments {
  /** For a config outside an experiment. */
  Experiments NONE =
      (outer, setting) -> {
        throw setting.error("another experiment can be named only in an experiment file.");
      };

  /** Plans the baseline of the experiment that a setting of the outer config names. */
  Nested plan(SetupReader outer, Place setting);

  /** Its config as that was read, and its system. */
  record Nested(SetupReader reader, Input<Experiment> system) {}
}
