package org.phraselab.runtime.internal.smt.decode;

/**
 * Two ints in a long. The search keeps all fields of a record side by side in one array of longs,
 * so that a record costs one fetch from memory.
 */
final class Halves {
  private Halves() {}

  static long of(int high, int low) {
    return ((long) high << Integer.SIZE) | Integer.toUnsignedLong(low);
  }

  static int high(long both) {
    return (int) (both >>> Integer.SIZE);
  }

  static int low(long both) {
    return (int) both;
  }
}
