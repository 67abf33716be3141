package org.phraselab.plugins.languagemodels.internal.feature;

/**
 * An operation that produces words.
 *
 * @param source the source word that it covers, counted from the pair's first, or {@link #NO_WORD}
 * @param token its text in the n-gram model
 */
record Operation(Kind kind, int source, String token) {
  static final int NO_WORD = -1;

  /** The token for a word that is translated by itself and too rare to have its own. */
  static final String IDENTICAL_TOKEN = "identical";

  enum Kind {
    /** A cept's first source word and all its target words. */
    GENERATE,
    /** The same, where both sides are one and the same word. */
    GENERATE_IDENTICAL,
    /** A further source word of the cept. */
    CONTINUE,
    /** A source word without a link. */
    SOURCE_ONLY,
    /** A target word without a link. */
    TARGET_ONLY
  }

  boolean beginsCept() {
    return kind == Kind.GENERATE || kind == Kind.GENERATE_IDENTICAL;
  }
}
