package org.phraselab.plugins.neural.internal.network;

import static org.phraselab.plugins.neural.internal.network.Pass.KERNELS;

import java.util.function.UnaryOperator;

/** x + dropout(layer(norm(x))). */
final class Residual {
  private Residual() {}

  static Matrix around(Pass pass, Matrix input, UnaryOperator<Matrix> layer) {
    Matrix change = pass.dropout().apply(pass, layer.apply(Norm.apply(pass, input)));
    Matrix output = pass.matrix(input.rows, input.columns);
    System.arraycopy(input.values, 0, output.values, 0, input.size());
    KERNELS.addScaled(1, change.values, 0, output.values, 0, input.size());
    pass.onBackward(
        () -> {
          // Nothing later reads the two terms, and the layer is done with its gradient before the
          // norm adds to that of the input. So all three can share one array.
          input.gradient = pass.gradient(output);
          change.gradient = input.gradient;
        });
    return output;
  }
}
