package org.phraselab.api.corpus;

import java.util.ArrayList;
import java.util.List;

/** The one rule for where tokens end, so that every step counts the same tokens. */
public final class Tokens {
  private Tokens() {}

  /** Whether the character separates tokens: any Unicode space, tab, or line or page separator. */
  public static boolean isBreak(char c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r') || (c >= 0x1c && c <= 0x1f);
    }
    return c == 0x85 || Character.isSpaceChar(c);
  }

  /** The tokens of a line; none is empty. */
  public static List<String> split(String line) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || isBreak(line.charAt(i))) {
        if (i > start) {
          tokens.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return tokens;
  }
}
