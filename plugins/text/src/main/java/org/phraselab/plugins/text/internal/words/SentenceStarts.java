package org.phraselab.plugins.text.internal.words;

import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Finds the words whose capital letter may be due to their position alone. */
final class SentenceStarts {
  private static final Set<String> STOPS = Set.of(".", "!", "?");
  private static final Set<String> QUOTES =
      Set.of("\"", "'", "„", "“", "”", "«", "»", "‘", "’", ")");

  private SentenceStarts() {}

  static BitSet of(List<String> tokens) {
    BitSet starts = new BitSet();
    boolean pending = true;
    String previous = "";
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      if (isWord(token)) {
        starts.set(i, pending);
        pending = false;
      } else if (STOPS.contains(token)) {
        pending = true;
      } else if (token.equals(",")) {
        pending = false;
      } else if (QUOTES.contains(token)) {
        // A quotation starts after a colon. After "Why?" the outer sentence goes on.
        pending =
            previous.equals(":") || (pending && !previous.equals("?") && !previous.equals("!"));
      }
      previous = token;
    }
    return starts;
  }

  private static boolean isWord(String token) {
    for (int i = 0; i < token.length(); i++) {
      if (Character.isLetterOrDigit(token.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
