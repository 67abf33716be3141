package org.phraselab.plugins.neural.internal.math;

/**
 * The arithmetic of a network. Every implementation gives the same bits as {@link PlainKernels}:
 * each result is summed in one fixed order, and vector lanes hold different results.
 *
 * <p>Lengths, and the columns of a product, are multiples of {@link #LANES}. A sum along an array
 * is made of that many interleaved partial sums, whatever the width of the processor's vectors.
 */
public interface Kernels {
  /** The floats in the widest vector that is used. */
  int LANES = 16;

  /** The least multiple of {@link #LANES} that is not below the length. */
  static int padded(int length) {
    return (length + LANES - 1) / LANES * LANES;
  }

  /** The fastest kernels that this JVM can run. */
  static Kernels fastest() {
    return KernelChoice.FASTEST;
  }

  /**
   * Sets c to a b, or adds a b to it. The rows of b and c must be contiguous.
   *
   * @param inner the columns of a and rows of b; at least 1
   */
  void multiply(View a, View b, View c, int rows, int inner, int columns, boolean add);

  /** The sum of the products of x and y. */
  float dot(float[] x, int xStart, float[] y, int yStart, int length);

  /** The greatest element. */
  float max(float[] x, int start, int length);

  /** Replaces each x by exp(x - shift), which must not exceed 1, and returns their sum. */
  float exp(float[] x, int start, int length, float shift);

  /** Sets y to factor x + offset. */
  void scale(float factor, float[] x, int xStart, float offset, float[] y, int yStart, int length);

  /** Adds factor x to y. */
  void addScaled(float factor, float[] x, int xStart, float[] y, int yStart, int length);
}
