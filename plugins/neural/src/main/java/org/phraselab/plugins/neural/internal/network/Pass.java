package org.phraselab.plugins.neural.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.plugins.neural.internal.math.Kernels;
import org.phraselab.plugins.neural.internal.math.View;

/**
 * One thread's way through a network and back. Each layer computes its output, and leaves here the
 * code that turns the gradient of that output into the gradients of its input and its weights.
 * Arrays are reused from one pass to the next.
 */
public final class Pass {
  static final Kernels KERNELS = Kernels.fastest();

  private final List<float[]> arrays = new ArrayList<>();
  private final List<Runnable> backward = new ArrayList<>();
  private int used;
  private float[][] gradients = {};
  private Dropout dropout = Dropout.NONE;

  /** Begins a pass that only computes scores. Matrices of earlier passes become invalid. */
  void startScoring() {
    startTraining(new float[0][], Dropout.NONE);
  }

  /** Begins a pass whose gradients are added to these arrays, one for each parameter. */
  void startTraining(float[][] gradients, Dropout dropout) {
    this.gradients = gradients;
    this.dropout = dropout;
    used = 0;
    backward.clear();
  }

  Dropout dropout() {
    return dropout;
  }

  /** A matrix with arbitrary content. */
  Matrix matrix(int rows, int columns) {
    int size = rows * columns;
    if (used == arrays.size()) {
      arrays.add(new float[size]);
    } else if (arrays.get(used).length < size) {
      arrays.set(used, new float[size + size / 8]);
    }
    return new Matrix(rows, columns, arrays.get(used++));
  }

  /** The gradient of the loss with respect to a matrix, which starts as zeros. */
  Matrix gradient(Matrix of) {
    if (of.gradient == null) {
      of.gradient = matrix(of.rows, of.columns);
      Arrays.fill(of.gradient.values, 0, of.size(), 0);
    }
    return of.gradient;
  }

  View gradient(Parameter of) {
    return View.of(gradients[of.index()], of.columns());
  }

  void onBackward(Runnable step) {
    backward.add(step);
  }

  void runBackward() {
    for (int step = backward.size() - 1; step >= 0; step--) {
      backward.get(step).run();
    }
  }
}
