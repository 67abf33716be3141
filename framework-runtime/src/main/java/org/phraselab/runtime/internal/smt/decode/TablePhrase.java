package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.PhrasePair;

/**
 * A source phrase that a table has, with its choices under the latest weights. Threads share it.
 */
final class TablePhrase {
  /** The choices that one {@link TableChoices} made. */
  record Ranking(TableChoices maker, List<Choice> choices) {}

  private final int table;
  private final Phrase words;
  private final @Nullable List<PhrasePair> pairs;
  private final int heldPairs;
  // Neither needs a lock: a thread that sees an old value ranks, or counts, once more.
  private Ranking ranking;
  private boolean claimed;

  /** A phrase with all its pairs or, with null, one whose pairs must be looked up to be ranked. */
  TablePhrase(int table, Phrase words, @Nullable List<PhrasePair> pairs, Ranking ranking) {
    this.table = table;
    this.words = words;
    this.pairs = pairs;
    this.ranking = ranking;
    heldPairs = pairs != null ? pairs.size() : ranking.choices.size();
  }

  /** The index of the table. */
  int table() {
    return table;
  }

  Phrase words() {
    return words;
  }

  @Nullable List<PhrasePair> pairs() {
    return pairs;
  }

  Ranking ranking() {
    return ranking;
  }

  void rank(Ranking latest) {
    ranking = latest;
  }

  /** How many pairs it keeps in memory. */
  int heldPairs() {
    return heldPairs;
  }

  /** The same number at the first call, and 0 afterwards: many sentences may share the phrase. */
  int claim() {
    int unclaimed = claimed ? 0 : heldPairs;
    claimed = true;
    return unclaimed;
  }
}
