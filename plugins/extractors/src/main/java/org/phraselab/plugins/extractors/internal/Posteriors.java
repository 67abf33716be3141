package org.phraselab.plugins.extractors.internal;

import java.util.Arrays;

/**
 * The posterior probability of each tile of each sentence pair, in fixed point: sums of them are
 * then exact, and leaving a sentence pair out leaves no rounding error behind.
 */
final class Posteriors {
  /** The units of a probability of 1. */
  static final double ONE = 1 << 30;

  private final int[][] units;

  Posteriors(int sentences) {
    units = new int[sentences][0];
  }

  void set(int sentence, double[] probabilities) {
    int[] rounded = new int[probabilities.length];
    Arrays.setAll(rounded, tile -> (int) Math.round(ONE * probabilities[tile]));
    units[sentence] = rounded;
  }

  int units(int sentence, int tile) {
    return units[sentence][tile];
  }

  double probability(int sentence, int tile) {
    return units[sentence][tile] / ONE;
  }
}
