package org.phraselab.api.table;

import java.util.Collections;
import java.util.List;
import org.phraselab.api.Experimental;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Vocabulary;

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

  /**
   * The values of a target layer that the pair had most often in training, one for each target
   * word. Those of a {@linkplain #isCopy() copy} are {@link Sentence#NO_VALUE}.
   *
   * @throws InputException if the training text has no such layer
   */
  @Experimental
  default Phrase targetLayer(String name) {
    if (isCopy()) {
      return Phrase.of(
          Vocabulary.of(List.of(Sentence.NO_VALUE)),
          Collections.nCopies(target().size(), Sentence.NO_VALUE));
    }
    throw new InputException(
        ("The phrase table has no target layer '" + name + "'. Give it as target-layers." + name)
            + " = FILE in the corpus block that the table is built from, or name a target file *.conllu there.");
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
