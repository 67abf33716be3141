package org.phraselab.runtime.internal.smt.tune;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;

/**
 * All that one translation of the dev set adds to the state of tuning.
 *
 * @param weights the free weights that it used
 * @param score the metric's score of its best translations
 * @param sparseNames the sparse scores that it saw first, in the order of their indexes
 * @param fresh for each sentence, the candidates that it saw first
 */
record Iteration(
    DoubleList weights, double score, List<String> sparseNames, List<FreshCandidates> fresh) {}
