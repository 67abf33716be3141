package org.phraselab.runtime.internal.smt.align;

import java.util.EnumSet;
import java.util.Set;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;

/** What aligning some pairs gave. Only what was asked for may be read. */
public interface FoundLinks {
  /** The pairs. One that the filter left out has no words. */
  ParallelCorpus corpus();

  Links symmetrized(int pair);

  Links of(Direction direction, int pair);

  Posteriors posteriors(int pair);

  /**
   * What is asked of an aligner.
   *
   * @param directions those whose links are read unsymmetrized
   */
  record Request(Set<Direction> directions, boolean symmetrized, boolean posteriors) {
    /** What the aligner must give for it, with a symmetrizer of this kind. */
    public Request ofAligner(boolean symmetrizerNeedsEvidence) {
      boolean withPosteriors = posteriors || (symmetrized && symmetrizerNeedsEvidence);
      return new Request(
          symmetrized || withPosteriors ? EnumSet.allOf(Direction.class) : directions,
          false,
          withPosteriors);
    }
  }
}
