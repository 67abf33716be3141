package org.phraselab.runtime.internal.smt.align;

import java.util.EnumSet;
import java.util.Optional;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.smt.text.TrainSteps;

/** Where the links of a training text come from: an aligner, or a file. */
@FunctionalInterface
public interface LinkSource {
  /**
   * Plans the steps that give them.
   *
   * @param object what ends the names of those steps
   */
  Input<AlignedCorpus> plan(AlignSteps steps, TrainSteps training, String object);

  /** An aligner in both directions, and then a symmetrizer. */
  record Aligning(Configured<Aligner> aligner, Configured<Symmetrizer> symmetrizer)
      implements LinkSource {
    @Override
    public Input<AlignedCorpus> plan(AlignSteps steps, TrainSteps training, String object) {
      Step aligned =
          steps.align(
              object,
              training.plan(aligner),
              EnumSet.allOf(Direction.class),
              Symmetrization.needsEvidence(symmetrizer));
      return steps.linkedBy(
          steps.symmetrize(object, aligned, training.plan(symmetrizer), Optional.empty()));
    }
  }
}
