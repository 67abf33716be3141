package org.phraselab.api.align;

import java.io.IOException;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Links;

/** Takes an aligner's links, pair by pair, from one thread at a time. */
@FunctionalInterface
public interface LinkSink {
  /**
   * Takes the next pair's links, both written source-target. An aligner without directions passes
   * the same links twice.
   */
  void add(Links forward, Links reverse) throws IOException;

  /** Whether a direction is kept. For one that is not, an aligner may pass {@link Links#NONE}. */
  default boolean wants(Direction direction) {
    return true;
  }

  /** Whether posteriors are kept. A sink that wants them wants both directions too. */
  @Experimental
  default boolean wantsPosteriors() {
    return false;
  }

  /** Takes the next pair's links with their posteriors, from an aligner that has them. */
  @Experimental
  default void add(Links forward, Links reverse, Posteriors posteriors) throws IOException {
    add(forward, reverse);
  }
}
