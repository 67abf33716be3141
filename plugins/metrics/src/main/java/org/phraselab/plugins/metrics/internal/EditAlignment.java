package org.phraselab.plugins.metrics.internal;

/** What a cheapest sequence of edits says about the words of a hypothesis and its reference. */
final class EditAlignment {
  private final boolean[] hypothesisMatches;
  private final boolean[] referenceMatches;
  private final int[] wordsThrough;

  EditAlignment(int hypothesisLength, int referenceLength) {
    hypothesisMatches = new boolean[hypothesisLength];
    referenceMatches = new boolean[referenceLength];
    wordsThrough = new int[referenceLength];
  }

  /** Notes that the edits pair two words, as a match or as a substitution. */
  void pair(int hypothesisPosition, int referencePosition, boolean equal) {
    hypothesisMatches[hypothesisPosition] = equal;
    referenceMatches[referencePosition] = equal;
    wordsThrough[referencePosition] = hypothesisPosition + 1;
  }

  /** Notes that a reference word is inserted after so many hypothesis words. */
  void insert(int referencePosition, int wordsBefore) {
    wordsThrough[referencePosition] = wordsBefore;
  }

  boolean hypothesisMatches(int position) {
    return hypothesisMatches[position];
  }

  boolean referenceMatches(int position) {
    return referenceMatches[position];
  }

  /** How many hypothesis words the edits have used once they have made this reference word. */
  int wordsThrough(int referencePosition) {
    return wordsThrough[referencePosition];
  }
}
