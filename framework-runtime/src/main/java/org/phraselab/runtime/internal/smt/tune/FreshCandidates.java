package org.phraselab.runtime.internal.smt.tune;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.longs.LongList;

/**
 * The translations of one dev sentence that an iteration saw first. They are packed in three lists,
 * since an object for each would keep the garbage collector busy until the iteration ends.
 *
 * @param keys for each, a hash of its words and scores, by which it is recognized in later lists
 * @param scores a row for each, as {@link FreeWeights#addRow} writes it
 * @param statistics the metric's statistics of each in turn
 */
record FreshCandidates(LongList keys, DoubleList scores, DoubleList statistics) {}
