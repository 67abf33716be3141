package org.phraselab.plugins.aligners.internal.positions;

import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * Inference where each word chooses its link by itself: p(f | e) = Π_j Σ_i a(i | j, I, J) t(f_j |
 * e_i).
 */
abstract class IndependentLinks implements PositionModel.Inference {
  /** Multiplies each value in the grid by a(i | j, I, J). */
  abstract void weigh(Grid grid);

  /** Adds the expected counts of the pair last weighed, whose grid now holds posteriors. */
  abstract void count(Grid grid, Sums.Adder sums);

  @Override
  public final double expect(Grid grid, Sums.Adder sums) {
    weigh(grid);
    LogProduct probability = new LogProduct();
    for (int j = 0; j < grid.explained(); j++) {
      probability.multiply(normalize(grid, j));
    }
    count(grid, sums);
    return probability.log();
  }

  @Override
  public final int[] bestAlignment(Grid grid) {
    weigh(grid);
    return grid.bestLinks();
  }

  private static float normalize(Grid grid, int j) {
    float[] links = grid.links();
    int start = j * grid.given();
    int end = start + grid.given();
    float total = grid.empty()[j];
    for (int at = start; at < end; at++) {
      total += links[at];
    }
    float scale = 1 / total;
    for (int at = start; at < end; at++) {
      links[at] *= scale;
    }
    grid.empty()[j] *= scale;
    return total;
  }
}
