package org.phraselab.plugins.phrasetables.internal.stored;

/** A share of the target phrases, by hash, so that a shard knows all counts of those it has. */
record Shard(int number, int of) {
  static final Shard WHOLE = new Shard(0, 1);

  Shard {
    if (number < 0 || number >= of) {
      throw new IllegalArgumentException("there is no shard " + number + " of " + of);
    }
  }

  boolean has(int targetHash) {
    return of == 1 || Math.floorMod(targetHash, of) == number;
  }
}
