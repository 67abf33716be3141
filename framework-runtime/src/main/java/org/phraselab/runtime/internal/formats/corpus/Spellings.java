package org.phraselab.runtime.internal.formats.corpus;

import org.phraselab.api.corpus.Tokens;

/** Says when two lines count as the same sentence. */
public final class Spellings {
  private Spellings() {}

  /** The line without its spaces and capitals. */
  public static String plain(String line) {
    StringBuilder plain = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      if (!Tokens.isBreak(line.charAt(i))) {
        plain.append(Character.toLowerCase(line.charAt(i)));
      }
    }
    return plain.toString();
  }
}
