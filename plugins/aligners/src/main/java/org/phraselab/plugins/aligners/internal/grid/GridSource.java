package org.phraselab.plugins.aligners.internal.grid;

/** Gives the translation probabilities of a corpus' sentence pairs to one thread. */
@FunctionalInterface
public interface GridSource {
  /** Resets the grids to a pair that has words on both sides, and fills them in. */
  void fill(int pair, GridPair grids);
}
