package org.phraselab.plugins.tuners.internal;

import java.util.Arrays;

/** Arithmetic on arrays of equal length. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /** Adds a multiple of the values to the sums, in place. */
  static void add(double[] sums, double factor, double[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  /** The origin plus a multiple of the direction, in a new array. */
  static double[] moved(double[] origin, double step, double[] direction) {
    double[] point = origin.clone();
    add(point, step, direction);
    return point;
  }

  /** A vector that is 1 at the index and 0 elsewhere. */
  static double[] axis(int length, int index) {
    double[] axis = new double[length];
    axis[index] = 1;
    return axis;
  }

  static double[] scaled(double[] vector, double factor) {
    double[] scaled = new double[vector.length];
    Arrays.setAll(scaled, i -> factor * vector[i]);
    return scaled;
  }

  /** The index of the greatest value; of several, the first. */
  static int argmax(double[] values) {
    int best = 0;
    double greatest = values[0];
    for (int i = 1; i < values.length; i++) {
      if (values[i] > greatest) {
        greatest = values[i];
        best = i;
      }
    }
    return best;
  }
}
