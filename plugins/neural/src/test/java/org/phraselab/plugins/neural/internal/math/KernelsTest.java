package org.phraselab.plugins.neural.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class KernelsTest {
  private final Random random = new Random(1);
  private final Kernels plain = new PlainKernels();
  private final Kernels fast = Kernels.fastest();

  private float[] numbers(int count) {
    float[] numbers = new float[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = (float) (random.nextGaussian() * 10);
    }
    return numbers;
  }

  @Test
  void vectorInstructionsAreUsed() {
    assertThat(fast).isNotInstanceOf(PlainKernels.class);
  }

  @Test
  void aProductHasTheKnownValues() {
    float[] b = new float[32];
    b[0] = 5;
    b[16] = 7;
    b[17] = 1;
    float[] c = new float[32];
    plain.multiply(
        View.of(new float[] {1, 2, 3, 4}, 2), View.of(b, 16), View.of(c, 16), 2, 2, 16, false);
    assertThat(new float[] {c[0], c[1], c[16], c[17]}).containsExactly(19, 2, 43, 4);
  }

  @Test
  void productsOfEveryShapeHaveTheBitsOfThePlainLoops() {
    for (int[] sides : new int[][] {{1, 1, 16}, {3, 130, 48}, {7, 5, 80}, {49, 131, 112}}) {
      int rows = sides[0];
      int inner = sides[1];
      int columns = sides[2];
      for (boolean add : new boolean[] {false, true}) {
        float[] left = numbers(rows * inner);
        View a = add ? View.of(left, rows).transposed() : View.of(left, inner);
        View b = View.of(numbers((inner + 1) * (columns + 3)), columns + 3).from(1, 2);
        float[] expected = numbers((rows + 2) * (columns + 5));
        float[] actual = expected.clone();
        plain.multiply(a, b, View.of(expected, columns + 5).from(1, 1), rows, inner, columns, add);
        fast.multiply(a, b, View.of(actual, columns + 5).from(1, 1), rows, inner, columns, add);
        assertThat(actual).isEqualTo(expected);
      }
    }
  }

  @Test
  void theOtherKernelsHaveTheBitsOfThePlainLoops() {
    for (int length : new int[] {16, 48, 1024}) {
      float[] x = numbers(length + 3);
      float[] expected = numbers(length + 2);
      float[] actual = expected.clone();
      assertThat(fast.dot(x, 3, actual, 1, length)).isEqualTo(plain.dot(x, 3, expected, 1, length));
      plain.addScaled(0.3f, x, 2, expected, 1, length);
      fast.addScaled(0.3f, x, 2, actual, 1, length);
      plain.scale(1.7f, expected, 1, 0.1f, expected, 1, length);
      fast.scale(1.7f, actual, 1, 0.1f, actual, 1, length);
      assertThat(actual).isEqualTo(expected);
      float max = plain.max(expected, 1, length);
      assertThat(fast.max(actual, 1, length)).isEqualTo(max);
      assertThat(fast.exp(actual, 1, length, max)).isEqualTo(plain.exp(expected, 1, length, max));
      assertThat(actual).isEqualTo(expected);
    }
  }

  @Test
  void theExponentialIsAccurateAndPassesNotANumberOn() {
    for (int step = 0; step <= 4000; step++) {
      float x = -step / 80f;
      assertThat((double) Exponential.of(x)).isCloseTo(Math.exp(x), withinPercentage(4e-4));
    }
    assertThat(Exponential.of(Float.NaN)).isNaN();
  }
}
