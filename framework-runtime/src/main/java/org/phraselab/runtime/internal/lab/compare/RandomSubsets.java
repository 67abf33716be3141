package org.phraselab.runtime.internal.lab.compare;

import java.util.Arrays;
import org.hipparchus.random.RandomGenerator;

/**
 * Many random subsets of a test set's sentences, and sums over them. An int says which of 32
 * sentences are in a subset. Each of its bytes indexes a table of the 256 sums of eight sentences,
 * so four look-ups do 32 additions.
 */
final class RandomSubsets {
  private static final int GROUP = Integer.SIZE;
  private static final int TABLE = 1 << Byte.SIZE;

  private final int[][] members;
  private final int count;

  RandomSubsets(int sentences, int count, RandomGenerator random) {
    this.count = count;
    members = new int[(sentences + GROUP - 1) / GROUP][count];
    for (int[] group : members) {
      Arrays.setAll(group, subset -> random.nextInt());
    }
  }

  /** For each subset, the sum of its sentences' values. */
  double[] sums(double[] values) {
    double[] padded = Arrays.copyOf(values, members.length * GROUP);
    double[][] tables = new double[Integer.BYTES][TABLE];
    double[] sums = new double[count];
    for (int group = 0; group < members.length; group++) {
      for (int part = 0; part < tables.length; part++) {
        fill(tables[part], padded, (group * GROUP) + (part * Byte.SIZE));
      }
      add(sums, tables, members[group]);
    }
    return sums;
  }

  private static void fill(double[] table, double[] values, int first) {
    for (int bits = 1; bits < table.length; bits++) {
      table[bits] = table[bits & (bits - 1)] + values[first + Integer.numberOfTrailingZeros(bits)];
    }
  }

  private static void add(double[] sums, double[][] tables, int[] group) {
    double[] first = tables[0];
    double[] second = tables[1];
    double[] third = tables[2];
    double[] fourth = tables[3];
    for (int subset = 0; subset < sums.length; subset++) {
      int bits = group[subset];
      sums[subset] +=
          first[bits & 0xff]
              + second[(bits >>> 8) & 0xff]
              + third[(bits >>> 16) & 0xff]
              + fourth[bits >>> 24];
    }
  }
}
