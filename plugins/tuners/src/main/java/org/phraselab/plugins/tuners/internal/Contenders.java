package org.phraselab.plugins.tuners.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.phraselab.api.kit.ScoreHeap;
import org.phraselab.api.tuning.CandidateList;

/**
 * One sentence's {@link Shortlists}: its candidates with the lowest thresholds, in a few sizes.
 * Each size is built when it is first needed, and keeps the order of the whole list.
 */
final class Contenders {
  private static final int[] SIZES = {12, 28, 64};

  private final CandidateList whole;
  private final int[] lowestFirst;
  // For each size that is worth building, the lowest threshold that it leaves out.
  private final double[] reaches;
  private final AtomicReferenceArray<CandidateList> built =
      new AtomicReferenceArray<>(SIZES.length);

  /** For a list that {@link #canNarrow} accepts. */
  Contenders(CandidateList whole, double[] thresholds) {
    this.whole = whole;
    reaches = new double[(int) Arrays.stream(SIZES).filter(size -> halves(size, whole)).count()];
    ScoreHeap waiting = new ScoreHeap();
    for (int candidate = 0; candidate < thresholds.length; candidate++) {
      waiting.add(-thresholds[candidate], candidate);
    }
    lowestFirst = new int[SIZES[reaches.length - 1]];
    for (int level = 0, taken = 0; level < reaches.length; level++) {
      while (taken < SIZES[level]) {
        lowestFirst[taken++] = waiting.pop();
      }
      reaches[level] = -waiting.topScore();
    }
  }

  /** Whether the list is long enough to be worth a shortlist. */
  static boolean canNarrow(CandidateList list) {
    return halves(SIZES[0], list);
  }

  /** The shortest list that has every candidate with a threshold up to this distance. */
  CandidateList within(double distance) {
    for (int level = 0; level < reaches.length; level++) {
      if (distance < reaches[level]) {
        if (built.get(level) == null) {
          built.set(level, build(SIZES[level]));
        }
        return built.get(level);
      }
    }
    return whole;
  }

  private CandidateList build(int size) {
    int[] members = Arrays.copyOf(lowestFirst, size);
    Arrays.sort(members);
    return whole.select(members);
  }

  private static boolean halves(int size, CandidateList list) {
    return 2 * size <= list.size();
  }
}
