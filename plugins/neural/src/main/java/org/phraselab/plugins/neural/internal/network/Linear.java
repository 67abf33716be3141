package org.phraselab.plugins.neural.internal.network;

import static org.phraselab.plugins.neural.internal.network.Pass.KERNELS;

import org.phraselab.plugins.neural.internal.math.View;

/** x W. */
final class Linear {
  private final Parameter weights;

  Linear(Parameters parameters, int inputs, int outputs) {
    weights = parameters.add(inputs, outputs, false);
  }

  Matrix apply(Pass pass, Matrix input) {
    int rows = input.rows;
    int inputs = weights.rows();
    int outputs = weights.columns();
    Matrix output = pass.matrix(rows, outputs);
    KERNELS.multiply(input.view(), weights.view(), output.view(), rows, inputs, outputs, false);
    pass.onBackward(
        () -> {
          View above = pass.gradient(output).view();
          View below = pass.gradient(input).view();
          KERNELS.multiply(above, weights.transposed(), below, rows, outputs, inputs, true);
          KERNELS.multiply(
              input.view().transposed(),
              above,
              pass.gradient(weights),
              inputs,
              rows,
              outputs,
              true);
        });
    return output;
  }
}
