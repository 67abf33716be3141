package org.phraselab.plugins.neural.internal.network;

import java.util.Random;

/**
 * Sets a random share of the numbers to zero in training, and scales up the others. A row's mask is
 * a random stretch of one long mask, which costs far less than a random number for each element.
 */
public final class Dropout {
  private static final int STRETCHES = 1 << 14;

  /** Leaves everything as it is. */
  public static final Dropout NONE = new Dropout(new float[0], new Random(0));

  private final float[] masks;
  private final Random random;

  private Dropout(float[] masks, Random random) {
    this.masks = masks;
    this.random = random;
  }

  /** Dropout at this rate, for rows of at most this width. */
  public static Dropout of(double rate, int width, Random random) {
    float[] masks = new float[STRETCHES + width];
    for (int i = 0; i < masks.length; i++) {
      masks[i] = random.nextDouble() < rate ? 0 : (float) (1 / (1 - rate));
    }
    return new Dropout(masks, random);
  }

  /** The same rate with other random numbers, for one thread. */
  public Dropout with(Random other) {
    return new Dropout(masks, other);
  }

  Matrix apply(Pass pass, Matrix input) {
    if (masks.length == 0) {
      return input;
    }
    float[] mask = pass.matrix(input.rows, input.columns).values;
    for (int row = 0; row < input.rows; row++) {
      System.arraycopy(masks, random.nextInt(STRETCHES), mask, row * input.columns, input.columns);
    }
    Matrix output = pass.matrix(input.rows, input.columns);
    multiply(input.values, mask, output.values, input.size());
    pass.onBackward(
        () -> {
          multiply(pass.gradient(output).values, mask, mask, input.size());
          Pass.KERNELS.addScaled(1, mask, 0, pass.gradient(input).values, 0, input.size());
        });
    return output;
  }

  private static void multiply(float[] x, float[] y, float[] result, int size) {
    for (int i = 0; i < size; i++) {
      result[i] = x[i] * y[i];
    }
  }
}
