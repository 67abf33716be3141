package org.phraselab.plugins.aligners.internal.positions;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * Model 2 (Brown et al. 1993): a table a(i | j, I, J), the empty word last in each row. Lengths
 * that have no block in it get the uniform distribution.
 */
public final class PositionTable implements PositionModel {
  /** Added to each count, so that no position becomes impossible. */
  private static final double SMOOTHING = 1e-3;

  private final LengthPairs layout;
  private final float[] table;

  private PositionTable(LengthPairs layout, float[] table) {
    this.layout = layout;
    this.table = table;
  }

  /** The table that equals Model 1. */
  public static PositionTable uniform(LengthPairs layout) {
    float[] table = new float[layout.size()];
    layout.forEach(
        (given, explained, start) ->
            Arrays.fill(table, start, start + (given + 1) * explained, 1f / (given + 1)));
    return new PositionTable(layout, table);
  }

  /** The model that {@link #write} stored. */
  public static PositionTable read(ModelPart in) {
    LengthPairs layout = LengthPairs.read(in);
    return new PositionTable(layout, in.floats("positions", layout.size()));
  }

  @Override
  public void write(ModelPart.Writer out) throws IOException {
    layout.write(out);
    out.put("positions", table);
  }

  @Override
  public int statistics() {
    return table.length;
  }

  @Override
  public Inference newInference() {
    return new TableLinks();
  }

  @Override
  public PositionModel maximize(Sums sums) {
    float[] next = new float[table.length];
    layout.forEach(
        (given, explained, start) -> {
          int width = given + 1;
          for (int row = start; row < start + width * explained; row += width) {
            double total = sums.total(row, width) + SMOOTHING * width;
            for (int at = row; at < row + width; at++) {
              next[at] = (float) ((sums.get(at) + SMOOTHING) / total);
            }
          }
        });
    return new PositionTable(layout, next);
  }

  private final class TableLinks extends IndependentLinks {
    @Override
    void weigh(Grid grid) {
      int given = grid.given();
      int start = layout.start(given, grid.explained());
      float uniform = 1f / (given + 1);
      for (int j = 0; j < grid.explained(); j++) {
        int row = start + j * (given + 1);
        for (int i = 0; i < given; i++) {
          grid.links()[j * given + i] *= start < 0 ? uniform : table[row + i];
        }
        grid.empty()[j] *= start < 0 ? uniform : table[row + given];
      }
    }

    @Override
    void count(Grid grid, Sums.Adder sums) {
      int given = grid.given();
      int start = layout.start(given, grid.explained());
      if (start < 0) {
        return;
      }
      for (int j = 0; j < grid.explained(); j++) {
        int row = start + j * (given + 1);
        for (int i = 0; i < given; i++) {
          sums.add(row + i, grid.links()[j * given + i]);
        }
        sums.add(row + given, grid.empty()[j]);
      }
    }
  }
}
