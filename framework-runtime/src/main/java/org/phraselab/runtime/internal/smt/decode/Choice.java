package org.phraselab.runtime.internal.smt.decode;

import org.phraselab.api.table.PhrasePair;

/**
 * A pair that survived its table's limit.
 *
 * @param table its table's index, or {@link #NO_TABLE} for a copied word
 * @param score its weighted pair scores
 * @param estimate the score plus the stateful features' weighted estimates
 */
record Choice(PhrasePair pair, int table, double score, double estimate) {
  static final int NO_TABLE = -1;
}
