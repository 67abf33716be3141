package org.phraselab.plugins.neural.internal.network;

import static org.phraselab.plugins.neural.internal.network.Pass.KERNELS;

/** Divides each row by the root of its mean square. */
final class Norm {
  private static final float EPSILON = 1e-6f;

  private Norm() {}

  static Matrix apply(Pass pass, Matrix input) {
    int width = input.columns;
    Matrix output = pass.matrix(input.rows, width);
    float[] factors = new float[input.rows];
    for (int row = 0, at = 0; row < input.rows; row++, at += width) {
      float squares = KERNELS.dot(input.values, at, input.values, at, width);
      factors[row] = (float) (1 / Math.sqrt(squares / width + EPSILON));
      KERNELS.scale(factors[row], input.values, at, 0, output.values, at, width);
    }
    pass.onBackward(
        () -> {
          float[] above = pass.gradient(output).values;
          float[] below = pass.gradient(input).values;
          for (int row = 0, at = 0; row < input.rows; row++, at += width) {
            float along = KERNELS.dot(above, at, output.values, at, width) / width;
            KERNELS.addScaled(factors[row], above, at, below, at, width);
            KERNELS.addScaled(-factors[row] * along, output.values, at, below, at, width);
          }
        });
    return output;
  }
}
