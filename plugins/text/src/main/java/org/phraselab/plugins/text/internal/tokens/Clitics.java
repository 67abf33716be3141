package org.phraselab.plugins.text.internal.tokens;

import java.util.Locale;
import java.util.Set;

/** Short words that an apostrophe ties to a neighbour, as in "dog's" and "l'homme". */
final class Clitics {
  /** No clitic is longer, its apostrophe included. */
  static final int MAX_LENGTH = 7;

  private static final Set<String> SUFFIXES = Set.of("'s", "'t", "'re", "'ve", "'ll", "'d", "'m");
  private static final Set<String> PREFIXES =
      Set.of(
          "c'", "d'", "j'", "l'", "m'", "n'", "s'", "t'", "qu'", "jusqu'", "lorsqu'", "puisqu'",
          "quoiqu'", "un'", "all'", "dall'", "dell'", "nell'", "sull'", "quest'");

  private Clitics() {}

  static boolean isApostrophe(int c) {
    return c == '\'' || c == '’';
  }

  /** Whether the text is an English contraction or possessive, such as {@code 's}. */
  static boolean isSuffix(String text) {
    return isApostrophe(text.charAt(0)) && SUFFIXES.contains(key(text));
  }

  /** Whether the text is a French or Italian elision, such as {@code l'}. */
  static boolean isPrefix(String text) {
    return isApostrophe(text.charAt(text.length() - 1)) && PREFIXES.contains(key(text));
  }

  /** The clitic with a straight apostrophe, so that both spellings are one word. */
  static String straighten(String clitic) {
    return clitic.replace('’', '\'');
  }

  private static String key(String text) {
    return straighten(text).toLowerCase(Locale.ROOT);
  }
}
