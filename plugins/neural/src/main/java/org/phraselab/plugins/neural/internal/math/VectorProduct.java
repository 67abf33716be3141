package org.phraselab.plugins.neural.internal.math;

import static org.phraselab.plugins.neural.internal.math.VectorKernels.SPECIES;
import static org.phraselab.plugins.neural.internal.math.VectorKernels.WIDTH;

import jdk.incubator.vector.FloatVector;

/**
 * The matrix product, in tiles of four rows whose sums stay in registers. The tiles are written out
 * because only local variables become registers. A tile that reaches past the last row computes
 * that row again.
 */
final class VectorProduct {
  private static final int ROWS = 4;

  /** The rows of b that are used together, few enough to stay in the first-level cache. */
  private static final int DEPTH = 128;

  /** With fewer rows in a, copying a panel of b costs more than it saves. */
  private static final int WORTH_PACKING = 48;

  private static final float[] ZEROS = new float[4 * WIDTH];
  private static final ThreadLocal<float[]> PANEL =
      ThreadLocal.withInitial(() -> new float[DEPTH * 4 * WIDTH]);

  private VectorProduct() {}

  static void multiply(View a, View b, View c, int rows, int inner, int columns, boolean add) {
    int most = WIDTH == Kernels.LANES && rows >= WORTH_PACKING ? 4 : 2;
    for (int k = 0; k < inner; k += DEPTH) {
      int depth = Math.min(DEPTH, inner - k);
      View left = a.from(0, k);
      int column = 0;
      while (column < columns) {
        int vectors = Math.min(most, Integer.highestOneBit((columns - column) / WIDTH));
        View right = b.from(k, column);
        if (rows >= WORTH_PACKING) {
          right = packed(right, depth, vectors * WIDTH);
        }
        View result = c.from(0, column);
        for (int row = 0; row < rows; row += ROWS) {
          switch (vectors) {
            case 4 -> wide(left, right.values(), result, row, rows - 1, depth, add || k > 0);
            case 2 -> medium(left, right, result, row, rows - 1, depth, add || k > 0);
            default -> narrow(left, right, result, row, rows - 1, depth, add || k > 0);
          }
        }
        column += vectors * WIDTH;
      }
    }
  }

  /**
   * A contiguous copy. Rows that are a power of two apart would evict each other from the cache.
   */
  private static View packed(View b, int rows, int columns) {
    float[] panel = PANEL.get();
    for (int row = 0; row < rows; row++) {
      System.arraycopy(b.values(), b.index(row, 0), panel, row * columns, columns);
    }
    return View.of(panel, columns);
  }

  /** Four rows of four vectors, from a packed b. Only AVX-512 has the registers for it. */
  private static void wide(View a, float[] bs, View c, int row, int last, int inner, boolean add) {
    float[] as = a.values();

    float[] cs = c.values();
    int a0 = a.index(row, 0);
    int a1 = a.index(Math.min(row + 1, last), 0);
    int a2 = a.index(Math.min(row + 2, last), 0);
    int a3 = a.index(Math.min(row + 3, last), 0);
    int c0 = c.index(row, 0);
    int c1 = c.index(Math.min(row + 1, last), 0);
    int c2 = c.index(Math.min(row + 2, last), 0);
    int c3 = c.index(Math.min(row + 3, last), 0);
    float[] from = add ? cs : ZEROS;
    int mask = add ? -1 : 0;
    FloatVector s00 = FloatVector.fromArray(SPECIES, from, (c0 & mask));
    FloatVector s01 = FloatVector.fromArray(SPECIES, from, (c0 & mask) + WIDTH);
    FloatVector s02 = FloatVector.fromArray(SPECIES, from, (c0 & mask) + 2 * WIDTH);
    FloatVector s03 = FloatVector.fromArray(SPECIES, from, (c0 & mask) + 3 * WIDTH);
    FloatVector s10 = FloatVector.fromArray(SPECIES, from, (c1 & mask));
    FloatVector s11 = FloatVector.fromArray(SPECIES, from, (c1 & mask) + WIDTH);
    FloatVector s12 = FloatVector.fromArray(SPECIES, from, (c1 & mask) + 2 * WIDTH);
    FloatVector s13 = FloatVector.fromArray(SPECIES, from, (c1 & mask) + 3 * WIDTH);
    FloatVector s20 = FloatVector.fromArray(SPECIES, from, (c2 & mask));
    FloatVector s21 = FloatVector.fromArray(SPECIES, from, (c2 & mask) + WIDTH);
    FloatVector s22 = FloatVector.fromArray(SPECIES, from, (c2 & mask) + 2 * WIDTH);
    FloatVector s23 = FloatVector.fromArray(SPECIES, from, (c2 & mask) + 3 * WIDTH);
    FloatVector s30 = FloatVector.fromArray(SPECIES, from, (c3 & mask));
    FloatVector s31 = FloatVector.fromArray(SPECIES, from, (c3 & mask) + WIDTH);
    FloatVector s32 = FloatVector.fromArray(SPECIES, from, (c3 & mask) + 2 * WIDTH);
    FloatVector s33 = FloatVector.fromArray(SPECIES, from, (c3 & mask) + 3 * WIDTH);
    int aStep = a.columnStep();
    for (int k = 0, i = 0; k < inner; k++, i += aStep) {
      int j = k * (4 * WIDTH);
      FloatVector b0 = FloatVector.fromArray(SPECIES, bs, j);
      FloatVector b1 = FloatVector.fromArray(SPECIES, bs, j + WIDTH);
      FloatVector b2 = FloatVector.fromArray(SPECIES, bs, j + 2 * WIDTH);
      FloatVector b3 = FloatVector.fromArray(SPECIES, bs, j + 3 * WIDTH);
      FloatVector x = FloatVector.broadcast(SPECIES, as[a0 + i]);
      s00 = x.fma(b0, s00);
      s01 = x.fma(b1, s01);
      s02 = x.fma(b2, s02);
      s03 = x.fma(b3, s03);
      x = FloatVector.broadcast(SPECIES, as[a1 + i]);
      s10 = x.fma(b0, s10);
      s11 = x.fma(b1, s11);
      s12 = x.fma(b2, s12);
      s13 = x.fma(b3, s13);
      x = FloatVector.broadcast(SPECIES, as[a2 + i]);
      s20 = x.fma(b0, s20);
      s21 = x.fma(b1, s21);
      s22 = x.fma(b2, s22);
      s23 = x.fma(b3, s23);
      x = FloatVector.broadcast(SPECIES, as[a3 + i]);
      s30 = x.fma(b0, s30);
      s31 = x.fma(b1, s31);
      s32 = x.fma(b2, s32);
      s33 = x.fma(b3, s33);
    }
    s00.intoArray(cs, c0);
    s01.intoArray(cs, c0 + WIDTH);
    s02.intoArray(cs, c0 + 2 * WIDTH);
    s03.intoArray(cs, c0 + 3 * WIDTH);
    s10.intoArray(cs, c1);
    s11.intoArray(cs, c1 + WIDTH);
    s12.intoArray(cs, c1 + 2 * WIDTH);
    s13.intoArray(cs, c1 + 3 * WIDTH);
    s20.intoArray(cs, c2);
    s21.intoArray(cs, c2 + WIDTH);
    s22.intoArray(cs, c2 + 2 * WIDTH);
    s23.intoArray(cs, c2 + 3 * WIDTH);
    s30.intoArray(cs, c3);
    s31.intoArray(cs, c3 + WIDTH);
    s32.intoArray(cs, c3 + 2 * WIDTH);
    s33.intoArray(cs, c3 + 3 * WIDTH);
  }

  /** Four rows of two vectors. */
  private static void medium(View a, View b, View c, int row, int last, int inner, boolean add) {
    float[] as = a.values();
    float[] bs = b.values();
    float[] cs = c.values();
    int a0 = a.index(row, 0);
    int a1 = a.index(Math.min(row + 1, last), 0);
    int a2 = a.index(Math.min(row + 2, last), 0);
    int a3 = a.index(Math.min(row + 3, last), 0);
    int c0 = c.index(row, 0);
    int c1 = c.index(Math.min(row + 1, last), 0);
    int c2 = c.index(Math.min(row + 2, last), 0);
    int c3 = c.index(Math.min(row + 3, last), 0);
    float[] from = add ? cs : ZEROS;
    int mask = add ? -1 : 0;
    FloatVector s00 = FloatVector.fromArray(SPECIES, from, (c0 & mask));
    FloatVector s01 = FloatVector.fromArray(SPECIES, from, (c0 & mask) + WIDTH);
    FloatVector s10 = FloatVector.fromArray(SPECIES, from, (c1 & mask));
    FloatVector s11 = FloatVector.fromArray(SPECIES, from, (c1 & mask) + WIDTH);
    FloatVector s20 = FloatVector.fromArray(SPECIES, from, (c2 & mask));
    FloatVector s21 = FloatVector.fromArray(SPECIES, from, (c2 & mask) + WIDTH);
    FloatVector s30 = FloatVector.fromArray(SPECIES, from, (c3 & mask));
    FloatVector s31 = FloatVector.fromArray(SPECIES, from, (c3 & mask) + WIDTH);
    int aStep = a.columnStep();
    int bStep = b.rowStep();
    for (int k = 0, i = 0, j = b.start(); k < inner; k++, i += aStep, j += bStep) {
      FloatVector b0 = FloatVector.fromArray(SPECIES, bs, j);
      FloatVector b1 = FloatVector.fromArray(SPECIES, bs, j + WIDTH);
      FloatVector x = FloatVector.broadcast(SPECIES, as[a0 + i]);
      s00 = x.fma(b0, s00);
      s01 = x.fma(b1, s01);
      x = FloatVector.broadcast(SPECIES, as[a1 + i]);
      s10 = x.fma(b0, s10);
      s11 = x.fma(b1, s11);
      x = FloatVector.broadcast(SPECIES, as[a2 + i]);
      s20 = x.fma(b0, s20);
      s21 = x.fma(b1, s21);
      x = FloatVector.broadcast(SPECIES, as[a3 + i]);
      s30 = x.fma(b0, s30);
      s31 = x.fma(b1, s31);
    }
    s00.intoArray(cs, c0);
    s01.intoArray(cs, c0 + WIDTH);
    s10.intoArray(cs, c1);
    s11.intoArray(cs, c1 + WIDTH);
    s20.intoArray(cs, c2);
    s21.intoArray(cs, c2 + WIDTH);
    s30.intoArray(cs, c3);
    s31.intoArray(cs, c3 + WIDTH);
  }

  /** Four rows of one vector. */
  private static void narrow(View a, View b, View c, int row, int last, int inner, boolean add) {
    float[] as = a.values();
    float[] bs = b.values();
    float[] cs = c.values();
    int a0 = a.index(row, 0);
    int a1 = a.index(Math.min(row + 1, last), 0);
    int a2 = a.index(Math.min(row + 2, last), 0);
    int a3 = a.index(Math.min(row + 3, last), 0);
    int c0 = c.index(row, 0);
    int c1 = c.index(Math.min(row + 1, last), 0);
    int c2 = c.index(Math.min(row + 2, last), 0);
    int c3 = c.index(Math.min(row + 3, last), 0);
    float[] from = add ? cs : ZEROS;
    int mask = add ? -1 : 0;
    FloatVector s00 = FloatVector.fromArray(SPECIES, from, (c0 & mask));
    FloatVector s10 = FloatVector.fromArray(SPECIES, from, (c1 & mask));
    FloatVector s20 = FloatVector.fromArray(SPECIES, from, (c2 & mask));
    FloatVector s30 = FloatVector.fromArray(SPECIES, from, (c3 & mask));
    int aStep = a.columnStep();
    int bStep = b.rowStep();
    for (int k = 0, i = 0, j = b.start(); k < inner; k++, i += aStep, j += bStep) {
      FloatVector b0 = FloatVector.fromArray(SPECIES, bs, j);
      FloatVector x = FloatVector.broadcast(SPECIES, as[a0 + i]);
      s00 = x.fma(b0, s00);
      x = FloatVector.broadcast(SPECIES, as[a1 + i]);
      s10 = x.fma(b0, s10);
      x = FloatVector.broadcast(SPECIES, as[a2 + i]);
      s20 = x.fma(b0, s20);
      x = FloatVector.broadcast(SPECIES, as[a3 + i]);
      s30 = x.fma(b0, s30);
    }
    s00.intoArray(cs, c0);
    s10.intoArray(cs, c1);
    s20.intoArray(cs, c2);
    s30.intoArray(cs, c3);
  }
}
