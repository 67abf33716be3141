package org.phraselab.plugins.aligners.internal.positions;

import java.io.IOException;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/** All of one direction's model but the lexicon. Immutable: an iteration makes a new one. */
public interface PositionModel {
  /** How many sums the E step collects. */
  int statistics();

  /** The E step's working memory, for one thread. */
  Inference newInference();

  /** The M step: the model that the sums call for. */
  PositionModel maximize(Sums sums);

  /** Stores the parameters. */
  void write(ModelPart.Writer out) throws IOException;

  /** Reasons about one sentence pair after another. */
  interface Inference {
    /**
     * Turns the grid's translation probabilities into posteriors, and adds the expected counts.
     *
     * @return the natural logarithm of the probability of the explained sentence
     */
    double expect(Grid grid, Sums.Adder sums);

    /**
     * The most probable alignment: for each explained word its given word, or -1 for the empty
     * word. It may overwrite the grid.
     */
    int[] bestAlignment(Grid grid);
  }
}
