package org.phraselab.runtime.internal.compare;

import java.util.Arrays;
import org.hipparchus.random.RandomGenerator;

/**
 * Many random subsets of a test set's sentences, and sums over them. A byte says which of eight
 * sentences are in a subset, so one look-up in a table of their 256 sums does eight additions.
 */
final class RandomSubsets {
  private static final int GROUP = Byte.SIZE;

  private final byte[][] members;
  private final int count;

  RandomSubsets(int sentences, int count, RandomGenerator random) {
    this.count = count;
    members = new byte[(sentences + GROUP - 1) / GROUP][count];
    for (byte[] group : members) {
      random.nextBytes(group);
    }
  }

  /** For each subset, the sum of its sentences' values. */
  double[] sums(double[] values) {
    double[] padded = Arrays.copyOf(values, members.length * GROUP);
    double[] table = new double[1 << GROUP];
    double[] sums = new double[count];
    for (int group = 0; group < members.length; group++) {
      fill(table, padded, group * GROUP);
      add(sums, table, members[group]);
    }
    return sums;
  }

  private static void fill(double[] table, double[] values, int first) {
    for (int bits = 1; bits < table.length; bits++) {
      table[bits] = table[bits & (bits - 1)] + values[first + Integer.numberOfTrailingZeros(bits)];
    }
  }

  private static void add(double[] sums, double[] table, byte[] group) {
    for (int subset = 0; subset < sums.length; subset++) {
      sums[subset] += table[Byte.toUnsignedInt(group[subset])];
    }
  }
}
