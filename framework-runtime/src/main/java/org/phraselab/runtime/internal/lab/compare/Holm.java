package org.phraselab.runtime.internal.lab.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holm's correction (1979, "A simple sequentially rejective multiple test procedure"). With m
 * p-values in rising order, from 0, the i-th becomes the maximum over j up to i of min(1, (m - j)
 * p_j).
 */
final class Holm {
  private Holm() {}

  /** The corrected values, in the order given. */
  static double[] correct(double[] p) {
    List<Integer> rising =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] corrected = new double[p.length];
    double highest = 0;
    for (int rank = 0; rank < p.length; rank++) {
      int index = rising.get(rank);
      highest = Math.max(highest, Math.min(1, (p.length - rank) * p[index]));
      corrected[index] = highest;
    }
    return corrected;
  }
}
