package org.phraselab.plugins.neural.internal.network;

/** max(0, x W)^2 W'. */
final class FeedForward {
  private final Linear widen;
  private final Linear narrow;

  FeedForward(Parameters parameters, int width, int hidden) {
    widen = new Linear(parameters, width, hidden);
    narrow = new Linear(parameters, hidden, width);
  }

  Matrix apply(Pass pass, Matrix input) {
    Matrix sums = widen.apply(pass, input);
    Matrix active = pass.matrix(sums.rows, sums.columns);
    activate(sums.values, active.values, sums.size());
    pass.onBackward(
        () -> {
          sums.gradient = pass.gradient(active);
          multiplyBySlope(sums.values, sums.gradient.values, sums.size());
        });
    return narrow.apply(pass, active);
  }

  private static void activate(float[] sums, float[] active, int size) {
    for (int i = 0; i < size; i++) {
      active[i] = (sums[i] + Math.abs(sums[i])) * sums[i] * 0.5f;
    }
  }

  private static void multiplyBySlope(float[] sums, float[] gradient, int size) {
    for (int i = 0; i < size; i++) {
      gradient[i] *= sums[i] + Math.abs(sums[i]);
    }
  }
}
