package org.phraselab.plugins.aligners.internal.positions;

import java.io.IOException;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * Model 1 (Brown et al. 1993): a(i | j, I, J) = 1 / (I + 1), or 1 / I without the empty word.
 *
 * @param emptyWord whether the empty word may explain a word
 */
public record UniformPositions(boolean emptyWord) implements PositionModel {
  /** The model that {@link #write} stored. */
  public static UniformPositions read(ModelPart in) {
    return new UniformPositions(in.ints("empty-word", 1, 2)[0] == 1);
  }

  @Override
  public void write(ModelPart.Writer out) throws IOException {
    out.put("empty-word", new int[] {emptyWord ? 1 : 0});
  }

  @Override
  public int statistics() {
    return 0;
  }

  @Override
  public Inference newInference() {
    return new IndependentLinks() {
      @Override
      void weigh(Grid grid) {
        float prior = 1f / (grid.given() + (emptyWord ? 1 : 0));
        float[] links = grid.links();
        int cells = grid.given() * grid.explained();
        for (int at = 0; at < cells; at++) {
          links[at] *= prior;
        }
        for (int j = 0; j < grid.explained(); j++) {
          grid.empty()[j] *= emptyWord ? prior : 0;
        }
      }

      @Override
      void count(Grid grid, Sums.Adder sums) {}
    };
  }

  @Override
  public PositionModel maximize(Sums sums) {
    return this;
  }
}
