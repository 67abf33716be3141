package org.phraselab.runtime.internal.smt.decode;

import org.jspecify.annotations.Nullable;
import org.phraselab.api.table.PhrasePair;

/**
 * One phrase of a translation: the source words from {@code start} up to {@code end}, and their
 * pair.
 *
 * @param modelScore what it adds to the model score; the last phrase's includes the sentence's end
 * @param scores its unweighted scores, if they were asked for
 */
public record Segment(
    int start, int end, PhrasePair pair, double modelScore, @Nullable ScoreVector scores) {}
