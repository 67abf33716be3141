package org.phraselab.runtime.internal.smt.decode;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The best sum of option values that tiles each span (Koehn, Och and Marcu 2003):
 *
 * <pre>future(i, j) = max over k of best(i, k) + future(k, j)</pre>
 *
 * Only spans that can be left open are kept: those inside the distortion window, and those that end
 * the sentence. So the table grows in line with the sentence.
 */
final class FutureCosts {
  private final int window;
  private final double[] inner;
  private final double[] toEnd;

  FutureCosts(Options options, int window, IntToDoubleFunction value) {
    int length = options.sentence().size();
    this.window = window;
    inner = new double[(length + 1) * (window + 1)];
    toEnd = new double[length + 1];
    Arrays.fill(inner, Double.NEGATIVE_INFINITY);
    Arrays.fill(toEnd, 0, length, Double.NEGATIVE_INFINITY);
    inner[cell(length, 0)] = 0;
    for (int start = length - 1; start >= 0; start--) {
      inner[cell(start, 0)] = 0;
      for (int width = 1; width <= options.maxWidth(start); width++) {
        double best = Double.NEGATIVE_INFINITY;
        for (int i = options.first(start, width); i < options.end(start, width); i++) {
          best = Math.max(best, value.applyAsDouble(i));
        }
        if (best > Double.NEGATIVE_INFINITY) {
          tile(start, width, best);
        }
      }
    }
  }

  /** The future cost of the words that a {@link Coverage} leaves open. */
  double of(int gap, long mask) {
    double cost = 0;
    int start = gap;
    for (long rest = mask; rest != 0; ) {
      int open = Long.numberOfTrailingZeros(rest);
      cost += inner[cell(start, open)];
      rest >>>= open;
      int covered = Long.numberOfTrailingZeros(~rest);
      rest >>>= covered;
      start += open + covered;
    }
    return cost + toEnd[start];
  }

  private void tile(int start, int width, double best) {
    toEnd[start] = Math.max(toEnd[start], best + toEnd[start + width]);
    for (int total = width; total <= window && start + total < toEnd.length; total++) {
      double cost = best + inner[cell(start + width, total - width)];
      inner[cell(start, total)] = Math.max(inner[cell(start, total)], cost);
    }
  }

  private int cell(int start, int width) {
    return start * (window + 1) + width;
  }
}
