package org.phraselab.plugins.text.internal.subwords;

import java.util.List;

/**
 * How byte-pair encoding writes its symbols. The last symbol of a word ends in a space, and a merge
 * is its two symbols with a tab between them; no token holds either character.
 */
final class Symbols {
  /** Ends a token that the next one continues. */
  static final String MARKER = "@@";

  private static final String END = " ";

  private Symbols() {}

  /** A word's symbols before any merge, in a list that may be changed. */
  static List<String> of(String word) {
    List<String> symbols = Graphemes.of(word);
    symbols.set(symbols.size() - 1, symbols.get(symbols.size() - 1) + END);
    return symbols;
  }

  static String merge(String left, String right) {
    return left + "\t" + right;
  }

  /** A last piece that ended in the marker could not be told from a piece that is continued. */
  static boolean mayMerge(String left, String right) {
    return !(left + right).endsWith(MARKER + END);
  }

  static String token(String symbol) {
    return symbol.endsWith(END) ? symbol.substring(0, symbol.length() - 1) : symbol + MARKER;
  }
}
