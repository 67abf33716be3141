package org.phraselab.plugins.aligners.internal.fertility;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.plugins.aligners.internal.grid.Sums;
import org.phraselab.plugins.aligners.internal.positions.LengthPairs;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;

/**
 * Model 3's distortion d(j | i, I, J) (Brown et al. 1993). One last entry stands for every place in
 * a pair whose lengths have no block.
 */
public record AbsoluteDistortion(LengthPairs layout) implements Distortion {
  /** The counts spread evenly over each row. */
  private static final double SMOOTHING = 2;

  private static final float UNKNOWN_PLACE = 0.02f;

  @Override
  public int size() {
    return layout.size() + 1;
  }

  @Override
  public boolean allowsAnyOrder() {
    return true;
  }

  @Override
  public Placements newPlacements() {
    return (grid, alignment, entries) -> {
      int start = layout.start(grid.given(), alignment.length);
      int count = 0;
      for (int j = 0; j < alignment.length; j++) {
        if (alignment[j] >= 0) {
          entries[count++] =
              start < 0 ? layout.size() : start + alignment[j] * alignment.length + j;
        }
      }
      return count;
    };
  }

  @Override
  public float[] estimate(Sums sums) {
    float[] table = new float[size()];
    Arrays.fill(table, UNKNOWN_PLACE);
    layout.forEach(
        (given, explained, start) -> {
          for (int row = start; row < start + given * explained; row += explained) {
            double total = sums.total(row, explained) + SMOOTHING;
            for (int at = row; at < row + explained; at++) {
              table[at] = (float) ((sums.get(at) + SMOOTHING / explained) / total);
            }
          }
        });
    return table;
  }

  @Override
  public void write(ModelPart.Writer out) throws IOException {
    layout.write(out);
  }
}
