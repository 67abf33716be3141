package org.phraselab.runtime.internal.smt.decode;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.table.PhrasePair;

/**
 * A pair that the search may use.
 *
 * @param table the index of the table whose scores it has, or {@link #NO_TABLE}
 * @param score its weighted pair scores
 * @param estimate the score plus the stateful features' weighted estimates
 * @param origin present unless it is simply a table's pair or a copied word
 */
record Choice(PhrasePair pair, int table, double score, double estimate, @Nullable Origin origin) {
  static final int NO_TABLE = -1;

  /** How a pair came to be in one sentence. */
  sealed interface Origin {
    /** Its target words that are to be written as they were given. */
    Optional<Verbatim> term();
  }

  /** An option source offered it. */
  record Offered(SpanOffer offer, Optional<Verbatim> term) implements Origin {}

  /**
   * Another option was bent to fit a prefix.
   *
   * @param base that option, whose scores it has
   * @param madeUp how many of its target words no phrase gave
   */
  record Bent(int base, int madeUp, Optional<Verbatim> term) implements Origin {}

  Choice(PhrasePair pair, int table, double score, double estimate) {
    this(pair, table, score, estimate, null);
  }

  Optional<Verbatim> term() {
    return origin == null ? Optional.empty() : origin.term();
  }

  Choice plus(double more) {
    return new Choice(pair, table, score + more, estimate + more, origin);
  }
}
