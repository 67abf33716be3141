package org.phraselab.plugins.aligners.internal.training;

import org.phraselab.api.align.Direction;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;

/** A parallel corpus as one direction sees it. */
public record Sides(ParallelCorpus corpus, Direction direction) {
  /** The side that the model conditions on. */
  public Corpus given() {
    return direction == Direction.FORWARD ? corpus.source() : corpus.target();
  }

  /** The side whose words each choose a link. */
  public Corpus explained() {
    return direction == Direction.FORWARD ? corpus.target() : corpus.source();
  }
}
