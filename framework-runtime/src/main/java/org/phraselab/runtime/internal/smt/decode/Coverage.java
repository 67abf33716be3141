package org.phraselab.runtime.internal.smt.decode;

/**
 * The covered words of a sentence of any length, as the first gap and a mask whose bit i says that
 * word {@code gap + i} is covered. The distortion limit keeps all covered words within the mask.
 */
final class Coverage {
  private Coverage() {}

  static boolean covers(int gap, long mask, int word) {
    return word < gap || (word - gap < Long.SIZE && (mask >>> (word - gap) & 1) != 0);
  }

  static int count(int gap, long mask) {
    return gap + Long.bitCount(mask);
  }

  /** How many open words there are in a row from this open one, if the sentence had no end. */
  static int openRun(int gap, long mask, int word) {
    long rest = from(mask, word - gap);
    return rest == 0 ? Integer.MAX_VALUE : Long.numberOfTrailingZeros(rest);
  }

  /** The first gap once the open span is covered too. */
  static int gapAfter(int gap, long mask, int start, int end) {
    return start > gap ? gap : end + Long.numberOfTrailingZeros(~from(mask, end - gap));
  }

  /** The mask once the open span is covered too. */
  static long maskAfter(int gap, long mask, int start, int end) {
    if (start > gap) {
      return mask | (-1L >>> (Long.SIZE - (end - start))) << (start - gap);
    }
    return from(mask, gapAfter(gap, mask, start, end) - gap);
  }

  private static long from(long mask, int bit) {
    return bit < Long.SIZE ? mask >>> bit : 0;
  }
}
