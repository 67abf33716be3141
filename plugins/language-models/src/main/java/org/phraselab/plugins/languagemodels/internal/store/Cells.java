package org.phraselab.plugins.languagemodels.internal.store;

/**
 * The layout of an {@link Automaton}: one array of cells of three ints each.
 *
 * <p>A node is a header cell, followed by slots for the symbols seen after its context. A state is
 * the unsigned number of a header cell. A few successors simply follow each other, so that a long
 * context lies in one cache line with all that it predicts. More form a half-empty hash table. The
 * root, at cell 0, has a slot for every symbol, in their order. Shorter contexts come first.
 */
final class Cells {
  static final String KIND = "language-model";
  static final int VERSION = 1;

  static final int INTS = 3;
  static final int ROOT = 0;

  // The ints of a header.
  static final int BACKOFF = 0;
  static final int SHORTER = 1;
  static final int SLOTS = 2;

  // The ints of a slot.
  static final int KEY = 0;
  static final int SCORE = 1;
  static final int NEXT = 2;

  static final int NO_KEY = 0;

  private static final int MAX_LISTED = 4;
  private static final float CEILING_STEPS = -32;

  private Cells() {}

  static int key(int symbol) {
    return symbol + 1;
  }

  static int symbol(int key) {
    return key - 1;
  }

  static int slotsFor(boolean isRoot, int successors) {
    return isRoot || successors <= MAX_LISTED ? successors : 2 * successors;
  }

  /** The slot at which the search for a key begins. */
  static int home(int key, int slots) {
    return slots <= MAX_LISTED
        ? 0
        : (int) ((Integer.toUnsignedLong(key * 0x9e3779b9) * slots) >>> Integer.SIZE);
  }

  /** A score in one byte, rounded up, and at most 0. */
  static int encodeCeiling(float score) {
    return Math.max(0, Math.min(0xff, (int) (score * CEILING_STEPS)));
  }

  static float decodeCeiling(byte ceiling) {
    return Byte.toUnsignedInt(ceiling) / CEILING_STEPS;
  }
}
