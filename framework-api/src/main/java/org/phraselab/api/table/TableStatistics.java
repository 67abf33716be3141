package org.phraselab.api.table;

/** Totals over a phrase table before any pruning. A table may estimate them from a sample. */
public interface TableStatistics {
  /** The greatest count that {@link #pairsWithCount} knows about. */
  int MAX_COUNT = 10;

  /** The statistics of a table that has none. */
  TableStatistics EMPTY = new TableStatistics() {};

  /** The number of distinct pairs. */
  default double distinctPairs() {
    return 0;
  }

  /** The number of pairs whose count, rounded up, is this one, from 1 to {@link #MAX_COUNT}. */
  default double pairsWithCount(int count) {
    return 0;
  }

  /** The sum of {@link PhrasePair#orientationCount} over all pairs. */
  default double orientationCount(
      Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation orientation) {
    return 0;
  }
}
