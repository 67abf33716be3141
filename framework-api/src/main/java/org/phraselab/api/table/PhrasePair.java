package org.phraselab.api.table;

import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;

/**
 * A source phrase, one translation of it, and what training saw of them. Immutable. The defaults
 * describe a pair that was seen once.
 */
public interface PhrasePair {
  /** The source words. */
  Phrase source();

  /** The target words. */
  Phrase target();

  /** The most frequent links inside the pair, counted from its first words. May be empty. */
  Links links();

  /**
   * The same, except where several sets of links are equally frequent: {@link #links()} then breaks
   * the tie by the links of each target word, and this by those of each source word.
   */
  default Links backwardLinks() {
    return links();
  }

  /** How often the pair was extracted; may be fractional. */
  default double count() {
    return 1;
  }

  /** The summed counts of all pairs with this source phrase, before any pruning. */
  default double sourceCount() {
    return count();
  }

  /** The summed counts of all pairs with this target phrase, before any pruning. */
  default double targetCount() {
    return count();
  }

  /** The number of distinct pairs with this source phrase, before any pruning. */
  default long sourceDiversity() {
    return 1;
  }

  /** The number of distinct pairs with this target phrase, before any pruning. */
  default long targetDiversity() {
    return 1;
  }

  /** How often the pair was seen in this orientation toward a neighbour. */
  default double orientationCount(
      Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation orientation) {
    return 0;
  }

  /**
   * A score that came with the table, as those of a Moses table do: a natural logarithm, or NaN if
   * the pair has none at this place.
   */
  default double givenScore(int place) {
    return Double.NaN;
  }

  /** Totals over the pair's table, for smoothing. */
  default TableStatistics statistics() {
    return TableStatistics.EMPTY;
  }

  /** The pair's place in its table, from 0, or -1 if the table does not list its pairs. */
  default long index() {
    return -1;
  }

  /**
   * Whether this is no entry of a table: an unknown word that is copied through, an option source's
   * own translation, or words of a given prefix that no entry has.
   */
  default boolean isCopy() {
    return false;
  }
}
