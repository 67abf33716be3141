package org.phraselab.plugins.options.internal.memory;

import java.util.ArrayList;
import java.util.List;

/** The words among the tokens of the {@code characters} rewriter. */
final class SpelledWords {
  /** The token between two words. */
  static final String SPACE = "▁";

  private SpelledWords() {}

  /** The words of a line, each as its characters with spaces between them. */
  static List<String> of(List<String> tokens) {
    List<String> words = new ArrayList<>();
    for (int start = 0, end; start < tokens.size(); start = end + 1) {
      end = end(tokens, start);
      if (end > start) {
        words.add(String.join(" ", tokens.subList(start, end)));
      }
    }
    return words;
  }

  /** The position after the last character of the word that begins here. */
  static int end(List<String> tokens, int start) {
    int length = tokens.subList(start, tokens.size()).indexOf(SPACE);
    return length < 0 ? tokens.size() : start + length;
  }
}
