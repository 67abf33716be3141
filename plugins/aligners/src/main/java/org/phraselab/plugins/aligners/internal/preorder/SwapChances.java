package org.phraselab.plugins.aligners.internal.preorder;

import org.phraselab.api.kit.StableMath;

/**
 * For each two words, the probability that they are swapped, when each tree of a {@link Bracketing}
 * is drawn in proportion to the exponential of its score. Found by the inside-outside algorithm.
 */
final class SwapChances {
  private final float[] scores;
  private final int length;
  private final double[] pairs;

  /* For each span, the logarithm of the sum over its trees. */
  private final double[] inside;

  private SwapChances(float[] scores, int length) {
    this.scores = scores;
    this.length = length;
    pairs = Bracketing.pairSums(scores, length);
    inside = new double[length * length];
  }

  /**
   * The probability for the words i and j, where i is less than j, is at {@code i * length + j}.
   */
  static double[] of(float[] scores, int length) {
    SwapChances chances = new SwapChances(scores, length);
    chances.fillInside();
    return chances.ofPairs();
  }

  private void fillInside() {
    double[] terms = new double[2 * length];
    for (int width = 2; width <= length; width++) {
      for (int first = 0, last = width - 1; last < length; first++, last++) {
        double most = Double.NEGATIVE_INFINITY;
        int count = 2 * (last - first);
        for (int node = 0; node < count; node++) {
          terms[node] = through(first, first + 1 + node / 2, last, node % 2);
          most = Math.max(most, terms[node]);
        }
        double sum = 0;
        for (int node = 0; node < count; node++) {
          sum += StableMath.exp(terms[node] - most);
        }
        inside[first * length + last] = most + StableMath.log(sum);
      }
    }
  }

  /**
   * A node that swaps does so with the pairs in its span, less those in each child's. So each span
   * gets a signed share, and a pair's probability is the sum over the spans that hold it.
   */
  private double[] ofPairs() {
    double[] used = new double[length * length];
    double[] shares = new double[length * length];
    for (int width = length; width >= 2; width--) {
      for (int first = 0, last = width - 1; last < length; first++, last++) {
        int span = first * length + last;
        for (int split = first + 1; split <= last; split++) {
          for (int swaps = 0; swaps < 2; swaps++) {
            double chance =
                (width == length ? 1 : used[span])
                    * StableMath.exp(through(first, split, last, swaps) - inside[span]);
            used[first * length + split - 1] += chance;
            used[split * length + last] += chance;
            shares[span] += swaps * chance;
            shares[first * length + split - 1] -= swaps * chance;
            shares[split * length + last] -= swaps * chance;
          }
        }
      }
    }
    for (int first = 0; first < length; first++) {
      double toTheRight = 0;
      for (int last = length - 1; last > first; last--) {
        toTheRight += shares[first * length + last];
        shares[first * length + last] =
            toTheRight + (first == 0 ? 0 : shares[(first - 1) * length + last]);
      }
    }
    return shares;
  }

  private double through(int first, int split, int last, int swaps) {
    int left = first * length + split - 1;
    int right = split * length + last;
    return inside[left]
        + inside[right]
        + Bracketing.node(scores, pairs, left, right, first * length + last, swaps);
  }
}
