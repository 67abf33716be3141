package org.phraselab.plugins.neural.internal.math;

import java.util.Arrays;

/** The kernels as plain loops. They define the results. */
final class PlainKernels implements Kernels {
  @Override
  public void multiply(View a, View b, View c, int rows, int inner, int columns, boolean add) {
    for (int row = 0; row < rows; row++) {
      int start = c.index(row, 0);
      if (!add) {
        Arrays.fill(c.values(), start, start + columns, 0);
      }
      for (int k = 0; k < inner; k++) {
        float factor = a.values()[a.index(row, k)];
        addScaled(factor, b.values(), b.index(k, 0), c.values(), start, columns);
      }
    }
  }

  @Override
  public float dot(float[] x, int xStart, float[] y, int yStart, int length) {
    float[] sums = new float[LANES];
    for (int i = 0; i < length; i++) {
      sums[i % LANES] = Math.fma(x[xStart + i], y[yStart + i], sums[i % LANES]);
    }
    return total(sums);
  }

  @Override
  public float max(float[] x, int start, int length) {
    float max = x[start];
    for (int i = start; i < start + length; i++) {
      max = Math.max(max, x[i]);
    }
    return max;
  }

  @Override
  public float exp(float[] x, int start, int length, float shift) {
    float[] sums = new float[LANES];
    for (int i = 0; i < length; i++) {
      x[start + i] = Exponential.of(x[start + i] - shift);
      sums[i % LANES] += x[start + i];
    }
    return total(sums);
  }

  @Override
  public void scale(
      float factor, float[] x, int xStart, float offset, float[] y, int yStart, int length) {
    for (int i = 0; i < length; i++) {
      y[yStart + i] = Math.fma(x[xStart + i], factor, offset);
    }
  }

  @Override
  public void addScaled(float factor, float[] x, int xStart, float[] y, int yStart, int length) {
    for (int i = 0; i < length; i++) {
      y[yStart + i] = Math.fma(x[xStart + i], factor, y[yStart + i]);
    }
  }

  /** The partial sums, added from first to last. */
  static float total(float[] sums) {
    float total = 0;
    for (float sum : sums) {
      total += sum;
    }
    return total;
  }
}
