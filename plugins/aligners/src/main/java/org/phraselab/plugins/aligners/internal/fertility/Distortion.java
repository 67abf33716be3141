package org.phraselab.plugins.aligners.internal.fertility;

import java.io.IOException;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;

/**
 * How a fertility model places words. The probability of a placement is a product of entries of one
 * table, so scoring and counting need only know which. An instance describes the table's layout.
 */
public interface Distortion {
  /** The number of entries in the table. */
  int size();

  /** Whether the words of one given word may come in any order, which counts it φ! times. */
  boolean allowsAnyOrder();

  /** Finds entries, for one thread. */
  Placements newPlacements();

  /** The entries' probabilities, from counts that begin at index 0 of the sums. */
  float[] estimate(Sums sums);

  /** Stores the layout. */
  void write(ModelPart.Writer out) throws IOException;

  /** Finds the entries that an alignment uses. */
  @FunctionalInterface
  interface Placements {
    /** Lists one entry for each linked word, and returns their number. */
    int list(Grid grid, int[] alignment, int[] entries);
  }
}
