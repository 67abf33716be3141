package org.phraselab.plugins.neural.internal.training;

import java.util.Arrays;
import java.util.List;
import org.phraselab.api.Workers;
import org.phraselab.plugins.neural.internal.math.Kernels;
import org.phraselab.plugins.neural.internal.math.View;
import org.phraselab.plugins.neural.internal.network.Parameter;
import org.phraselab.plugins.neural.internal.network.Transformer;

/**
 * Moves embeddings by Adam (Kingma and Ba 2015) and all other matrices by Muon (Jordan et al.
 * 2024), which replaces the momentum by a nearly orthogonal matrix. Neither depends on the
 * gradient's scale, so it is not divided by the size of the batch.
 */
final class Optimizer {
  private static final Kernels KERNELS = Kernels.fastest();
  private static final float WEIGHT_DECAY = 0.1f;

  private static final float MEAN_DECAY = 0.9f;
  private static final float SQUARE_DECAY = 0.98f;

  /** Keeps the averages of an unused embedding away from zero and from slow denormal numbers. */
  private static final float TINY = 1e-15f;

  private static final float EPSILON = 1e-6f;
  private static final int ORTHOGONALIZING_STEPS = 5;

  /** About the root mean square of Adam's steps, so that both methods can share a learning rate. */
  private static final float MUON_STEP = 0.2f;

  private final List<Parameter> parameters;
  private final Workers workers;
  private final float[][] means;
  private final float[][] squares;

  Optimizer(Transformer network, Workers workers) {
    this.parameters = network.parameters();
    this.workers = workers;
    this.means = network.zeros();
    this.squares = network.zeros();
  }

  /** What a checkpoint must hold, besides the weights. */
  List<float[][]> state() {
    return List.of(means, squares);
  }

  /**
   * Makes one update from the shards' gradients, added in their order, and clears them.
   *
   * @param number how many updates there have been, with this one
   */
  void update(List<float[][]> shards, int number, float rate) {
    workers.run(
        parameters.size(),
        (index, worker) -> {
          float[] gradient = shards.get(0)[index];
          for (float[][] shard : shards.subList(1, shards.size())) {
            KERNELS.addScaled(1, shard[index], 0, gradient, 0, gradient.length);
            Arrays.fill(shard[index], 0);
          }
          Parameter parameter = parameters.get(index);
          float[] values = parameter.values();
          KERNELS.scale(1 - rate * WEIGHT_DECAY, values, 0, 0, values, 0, values.length);
          average(means[index], gradient);
          if (parameter.isEmbedding()) {
            double correction =
                Math.sqrt(1 - StrictMath.pow(SQUARE_DECAY, number))
                    / (1 - StrictMath.pow(MEAN_DECAY, number));
            adam(values, gradient, means[index], squares[index], (float) (rate * correction));
          } else {
            muon(parameter, gradient, rate);
          }
          Arrays.fill(gradient, 0);
          parameter.changed();
        });
  }

  private static void average(float[] mean, float[] gradient) {
    KERNELS.scale(MEAN_DECAY, mean, 0, TINY, mean, 0, mean.length);
    KERNELS.addScaled(1 - MEAN_DECAY, gradient, 0, mean, 0, mean.length);
  }

  private static void adam(
      float[] values, float[] gradient, float[] mean, float[] square, float rate) {
    for (int i = 0; i < values.length; i++) {
      square[i] = SQUARE_DECAY * square[i] + (1 - SQUARE_DECAY) * gradient[i] * gradient[i] + TINY;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] -= rate * mean[i] / ((float) Math.sqrt(square[i]) + EPSILON);
    }
  }

  private void muon(Parameter parameter, float[] gradient, float rate) {
    int size = gradient.length;
    KERNELS.scale(1 - MEAN_DECAY, gradient, 0, 0, gradient, 0, size);
    KERNELS.addScaled(MEAN_DECAY, means[parameter.index()], 0, gradient, 0, size);
    float[] step =
        orthogonalized(gradient, squares[parameter.index()], parameter.rows(), parameter.columns());
    float scale = MUON_STEP * (float) Math.sqrt(Math.max(parameter.rows(), parameter.columns()));
    KERNELS.addScaled(-rate * scale, step, 0, parameter.values(), 0, size);
  }

  /**
   * Brings the singular values near 1, by repeating X = (a + b G + c G G) X, where G = X X'. For a
   * tall matrix it is X = X (a + b G + c G G), where G = X' X. Overwrites both arrays.
   */
  static float[] orthogonalized(float[] matrix, float[] spare, int rows, int columns) {
    int size = rows * columns;
    int side = Math.min(rows, columns);
    float norm = (float) Math.sqrt(KERNELS.dot(matrix, 0, matrix, 0, size));
    KERNELS.scale(1 / (norm + EPSILON), matrix, 0, 0, matrix, 0, size);
    View x = View.of(matrix, columns);
    View next = View.of(spare, columns);
    View gram = View.of(new float[side * side], side);
    View factor = View.of(new float[side * side], side);
    for (int step = 0; step < ORTHOGONALIZING_STEPS; step++) {
      if (rows < columns) {
        x.transposeInto(next.values(), rows, columns);
        KERNELS.multiply(x, View.of(next.values(), rows), gram, side, columns, side, false);
      } else {
        KERNELS.multiply(x.transposed(), x, gram, side, rows, side, false);
      }
      KERNELS.multiply(gram, gram, factor, side, side, side, false);
      KERNELS.scale(2.0315f, factor.values(), 0, 0, factor.values(), 0, side * side);
      KERNELS.addScaled(-4.7750f, gram.values(), 0, factor.values(), 0, side * side);
      for (int i = 0; i < side; i++) {
        factor.values()[factor.index(i, i)] += 3.4445f;
      }
      if (rows < columns) {
        KERNELS.multiply(factor, x, next, rows, side, columns, false);
      } else {
        KERNELS.multiply(x, factor, next, rows, side, columns, false);
      }
      View done = next;
      next = x;
      x = done;
    }
    return x.values();
  }
}
