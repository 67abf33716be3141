package org.phraselab.plugins.text.internal.tokens;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.phraselab.api.text.Copies;

/**
 * Tells opening quotation marks from closing ones by pairing them, since the same mark opens in one
 * language and closes in another.
 */
final class Quotes {
  // Each two characters open and close a quotation in some language.
  private static final List<String> PAIRS =
      List.of("\"\"", "''", "“”", "„“", "„”", "„\"", "””", "‘’", "‚‘", "«»", "»«", "‹›", "›‹");
  private static final String MARKS = "\"'“”„‘’‚«»‹›";
  private static final String ALONE_OPENING = "“„‘‚«‹";
  private static final String AFTER_CLOSING = ".,;:!?)";

  private static final int LOOK_AHEAD = 30;

  private final BitSet opening = new BitSet();
  private final BitSet closing = new BitSet();

  /** A copied mark that was typed against a word on one side only needs no partner. */
  Quotes(List<String> tokens, Copies copies) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (!Joint.isOneOf(tokens.get(i), MARKS)) {
        continue;
      }
      boolean clings =
          copies.touchesLeft(i) != copies.touchesRight(i) && !Joint.isOneOf(tokens.get(i), "«»‹›");
      if (clings && copies.touchesRight(i) && !endsClause(tokens, i)) {
        opening.set(i);
        open.push(i);
      } else if (!open.isEmpty() && PAIRS.contains(tokens.get(open.peek()) + tokens.get(i))) {
        opening.set(open.pop());
        closing.set(i);
      } else if (clings || isPossessive(tokens, i) || endsClause(tokens, i)) {
        closing.set(i);
      } else {
        open.push(i);
      }
    }
    for (int i : open) {
      boolean opens = i == 0 || opening.get(i) || Joint.isOneOf(tokens.get(i), ALONE_OPENING + '"');
      (opens ? opening : closing).set(i);
    }
  }

  boolean opens(int token) {
    return opening.get(token);
  }

  boolean closes(int token) {
    return closing.get(token);
  }

  /** As in "the dogs' owner", unless a later mark needs it as its partner. */
  private static boolean isPossessive(List<String> tokens, int i) {
    if (i == 0 || !Clitics.isApostrophe(tokens.get(i).charAt(0))) {
      return false;
    }
    List<String> ahead = tokens.subList(i + 1, Math.min(tokens.size(), i + LOOK_AHEAD));
    return tokens.get(i - 1).endsWith("s") && Collections.frequency(ahead, tokens.get(i)) % 2 == 0;
  }

  private static boolean endsClause(List<String> tokens, int i) {
    return i + 1 == tokens.size() || Joint.isOneOf(tokens.get(i + 1), AFTER_CLOSING);
  }
}
