package org.phraselab.runtime.internal.smt.tune;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import org.phraselab.api.tuning.ScoreVector;

/**
 * One entry of an n-best list, as a tuner will see it.
 *
 * @param key a hash of its words and scores, by which it is recognized in later lists
 * @param heldScore the part of its model score that tuning cannot change
 */
record PoolEntry(long key, ScoreVector scores, double heldScore, DoubleList statistics) {}
