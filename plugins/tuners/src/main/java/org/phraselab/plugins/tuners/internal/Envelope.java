package org.phraselab.plugins.tuners.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The upper envelope of lines y = intercept + x slope: which line is highest, from left to right.
 * Found as Quickhull finds a convex hull, which drops most lines at once and sorts none.
 */
final class Envelope {
  // Sums of the same numbers in another order differ by less; they must not make a crossing.
  private static final double ROUNDING = 1e-9;

  private final double[] intercepts;
  private final double[] slopes;
  private final IntArrayList lines = new IntArrayList();
  private final DoubleArrayList starts = new DoubleArrayList();

  Envelope(double[] intercepts, double[] slopes) {
    this.intercepts = intercepts;
    this.slopes = slopes;
    int[] all = new int[slopes.length];
    int left = 0;
    int right = 0;
    for (int line = 0; line < all.length; line++) {
      all[line] = line;
      left = winsFarOut(line, left, -1) ? line : left;
      right = winsFarOut(line, right, 1) ? line : right;
    }
    lines.add(left);
    starts.add(Double.NEGATIVE_INFINITY);
    if (slopes[right] - slopes[left] > ROUNDING) {
      connect(left, right, all, all.length);
    }
  }

  /** The number of segments. */
  int size() {
    return lines.size();
  }

  /** The line that is highest in a segment. */
  int line(int segment) {
    return lines.getInt(segment);
  }

  /** Where a segment begins. */
  double start(int segment) {
    return starts.getDouble(segment);
  }

  private boolean winsFarOut(int line, int rival, int side) {
    double steeper = side * (slopes[line] - slopes[rival]);
    return steeper > ROUNDING || (steeper >= -ROUNDING && intercepts[line] > intercepts[rival]);
  }

  /** Adds the segments after line {@code left} up to that of {@code right}. */
  private void connect(int left, int right, int[] contenders, int count) {
    double x = (intercepts[left] - intercepts[right]) / (slopes[right] - slopes[left]);
    double floor = height(left, x) + ROUNDING;
    int[] above = new int[count];
    int found = 0;
    int top = -1;
    for (int i = 0; i < count; i++) {
      int line = contenders[i];
      if (height(line, x) > floor && slopes[line] > slopes[left] && slopes[line] < slopes[right]) {
        above[found++] = line;
        top = top < 0 || height(line, x) > height(top, x) ? line : top;
      }
    }
    if (top < 0) {
      lines.add(right);
      starts.add(Math.max(x, start(starts.size() - 1)));
    } else {
      connect(left, top, above, found);
      connect(top, right, above, found);
    }
  }

  private double height(int line, double x) {
    return intercepts[line] + (x * slopes[line]);
  }
}
