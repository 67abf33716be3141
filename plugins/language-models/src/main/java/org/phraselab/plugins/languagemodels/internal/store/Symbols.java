package org.phraselab.plugins.languagemodels.internal.store;

/** The numbers, from 0, of what an n-gram consists of: three markers, then a vocabulary's words. */
public final class Symbols {
  /** The start of a sentence. */
  public static final int BEGIN = 0;

  /** The end of a sentence. */
  public static final int END = 1;

  /** Any word outside the vocabulary. */
  public static final int UNKNOWN = 2;

  /** The number of markers, and so the symbol of the first word. */
  public static final int MARKERS = 3;

  private Symbols() {}

  /** The symbol of a token as the API numbers it, where the end and unknown words are negative. */
  public static int ofToken(int token) {
    return token + MARKERS;
  }
}
