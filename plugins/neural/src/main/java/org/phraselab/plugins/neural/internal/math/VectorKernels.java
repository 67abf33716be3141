package org.phraselab.plugins.neural.internal.math;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernels with vector instructions. Only {@link KernelChoice} may name this class. */
final class VectorKernels implements Kernels {
  static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  static final int WIDTH = SPECIES.length();

  @Override
  public void multiply(View a, View b, View c, int rows, int inner, int columns, boolean add) {
    VectorProduct.multiply(a, b, c, rows, inner, columns, add);
  }

  @Override
  public float dot(float[] x, int xStart, float[] y, int yStart, int length) {
    float[] sums = new float[LANES];
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      FloatVector sum = FloatVector.zero(SPECIES);
      for (int i = lane; i < length; i += LANES) {
        sum = load(x, xStart + i).fma(load(y, yStart + i), sum);
      }
      sum.intoArray(sums, lane);
    }
    return PlainKernels.total(sums);
  }

  @Override
  public float max(float[] x, int start, int length) {
    FloatVector max = load(x, start);
    for (int i = start; i < start + length; i += WIDTH) {
      max = max.max(load(x, i));
    }
    return max.reduceLanes(VectorOperators.MAX);
  }

  @Override
  public float exp(float[] x, int start, int length, float shift) {
    float[] sums = new float[LANES];
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      FloatVector sum = FloatVector.zero(SPECIES);
      for (int i = start + lane; i < start + length; i += LANES) {
        FloatVector argument = load(x, i).sub(all(shift)).max(all(Exponential.LOWEST));
        FloatVector rounded = argument.fma(all(Exponential.LOG2_E), all(Exponential.ROUNDER));
        FloatVector r = rounded.sub(all(Exponential.ROUNDER)).fma(all(-Exponential.LN_2), argument);
        FloatVector power =
            rounded
                .reinterpretAsInts()
                .lanewise(VectorOperators.LSHL, Exponential.MANTISSA_BITS)
                .reinterpretAsFloats();
        FloatVector result =
            r.fma(all(1f / 120), all(1f / 24))
                .fma(r, all(1f / 6))
                .fma(r, all(1f / 2))
                .fma(r, all(1))
                .fma(r, all(1))
                .mul(power);
        result.intoArray(x, i);
        sum = sum.add(result);
      }
      sum.intoArray(sums, lane);
    }
    return PlainKernels.total(sums);
  }

  @Override
  public void scale(
      float factor, float[] x, int xStart, float offset, float[] y, int yStart, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      load(x, xStart + i).fma(all(factor), all(offset)).intoArray(y, yStart + i);
    }
  }

  @Override
  public void addScaled(float factor, float[] x, int xStart, float[] y, int yStart, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      load(x, xStart + i).fma(all(factor), load(y, yStart + i)).intoArray(y, yStart + i);
    }
  }

  private static FloatVector load(float[] values, int start) {
    return FloatVector.fromArray(SPECIES, values, start);
  }

  private static FloatVector all(float value) {
    return FloatVector.broadcast(SPECIES, value);
  }
}
