package org.phraselab.plugins.metrics.internal;

/** The move of a run of words to the place before the word now at {@code destination}. */
record Shift(int start, int length, int destination) {
  /** The first position that may change. */
  int firstChanged() {
    return Math.min(start, destination);
  }

  int[] apply(int[] words) {
    // By tercom's convention, a destination within the run counts in the words without the run.
    int landing = destination > start + length ? destination - length : destination;
    landing = Math.min(landing, words.length - length);
    int[] moved = words.clone();
    if (landing < start) {
      System.arraycopy(words, landing, moved, landing + length, start - landing);
    } else {
      System.arraycopy(words, start + length, moved, start, landing - start);
    }
    System.arraycopy(words, start, moved, landing, length);
    return moved;
  }
}
