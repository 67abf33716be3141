package org.phraselab.runtime.internal.smt.ready;

import org.phraselab.api.Setting;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.Orientation.Evidence;
import org.phraselab.api.table.Orientation.Neighbour;
import org.phraselab.api.table.PhrasePair;

/**
 * The {@code reordering} block: how Moses' table {@code msd-bidirectional-fe} is scored. Each score
 * is (count + a) / (total + 3a), for the pseudo-count a.
 */
public record ReorderingScores(
    @Setting(
            byDefault = "word",
            doc = "Whether orientations are counted against words, phrases or blocks of any size.")
        Evidence evidence,
    @Setting(byDefault = "0.5", min = 1e-6, max = 1e6, doc = "The count added to each orientation.")
        double pseudoCount) {

  /** Monotone, swap and discontinuous toward the previous phrase, then toward the next. */
  double[] of(PhrasePair pair) {
    double[] scores = new double[6];
    score(pair, Neighbour.PREVIOUS, scores, 0);
    score(pair, Neighbour.NEXT, scores, 3);
    return scores;
  }

  private void score(PhrasePair pair, Neighbour neighbour, double[] scores, int first) {
    double monotone = pair.orientationCount(evidence, neighbour, Orientation.MONOTONE);
    double swap = pair.orientationCount(evidence, neighbour, Orientation.SWAP);
    double discontinuous =
        pair.orientationCount(evidence, neighbour, Orientation.DISCONTINUOUS_LEFT)
            + pair.orientationCount(evidence, neighbour, Orientation.DISCONTINUOUS_RIGHT);
    double total = monotone + swap + discontinuous + 3 * pseudoCount;
    scores[first] = (monotone + pseudoCount) / total;
    scores[first + 1] = (swap + pseudoCount) / total;
    scores[first + 2] = (discontinuous + pseudoCount) / total;
  }
}
