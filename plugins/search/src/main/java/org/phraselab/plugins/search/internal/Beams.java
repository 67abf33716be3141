package org.phraselab.plugins.search.internal;

/** Words that the strategies' settings share. */
final class Beams {
  static final String DISTORTION_LIMIT =
      "The longest jump in the source: 0 is monotone, and -1 the greatest, 64.";

  private Beams() {}
}
