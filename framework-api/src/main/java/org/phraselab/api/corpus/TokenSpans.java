package org.phraselab.api.corpus;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where in a text its tokens came from. Both are compared without case, accents and spaces. A
 * token that matches nothing gets the characters between its neighbours that do.
 */
final class TokenSpans {
  /** How many tokens, and how many words of the text, may be passed over to find the next match. */
  private static final int LOOKAHEAD = 8;

  private static final int MAX_CHARACTERS = 400;

  /** What a match costs, in tokens passed over, if the token after it does not match too. */
  private static final int UNCONFIRMED = 3;

  private final String text;
  private final Span within;
  private final List<String> tokens;
  private final List<Span> spans = new ArrayList<>();
  private final String folded;
  // For each folded character, the characters of the text that it stands for.
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private int position;

  private record Match(int token, int start, int end) {}

  private TokenSpans(String text, Span within, List<String> tokens) {
    this.text = text;
    this.within = within;
    this.tokens = tokens.stream().map(TokenSpans::fold).toList();
    this.folded = fold(text, within, starts, ends);
  }

  /** The spans of the words, as {@link Tokens#split} cuts them. */
  static List<Span> words(String text) {
    List<Span> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || Tokens.isBreak(text.charAt(i))) {
        if (i > start) {
          words.add(new Span(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** One span for each token, in order, inside a part of the text. */
  static List<Span> find(String text, Span within, List<String> tokens) {
    List<Span> spans = new ArrayList<>(tokens.size());
    int at = within.start();
    for (String token : tokens) {
      while (at < within.end() && Tokens.isBreak(text.charAt(at))) {
        at++;
      }
      if (at + token.length() > within.end() || !text.startsWith(token, at)) {
        return new TokenSpans(text, within, tokens).match();
      }
      spans.add(new Span(at, at + token.length()));
      at += token.length();
    }
    return spans;
  }

  private List<Span> match() {
    while (spans.size() < tokens.size()) {
      Match next = nextMatch();
      share(next.token - spans.size(), next.start);
      if (next.end > next.start) {
        spans.add(span(next.start, next.end));
      }
      position = next.end;
    }
    return spans;
  }

  /**
   * The match that passes over the fewest tokens and words, and is best followed by another one. If
   * there is none, an empty match further on.
   */
  private Match nextMatch() {
    int first = spans.size();
    int here = matchLength(first, position);
    if (here > 0) {
      return new Match(first, position, position + here);
    }
    boolean few = tokens.size() - first <= LOOKAHEAD;
    int end = few ? folded.length() : nextWord(position);
    Match best = new Match(few ? tokens.size() : first + 1, end, end);
    int lowest = Integer.MAX_VALUE;
    int words = 0;
    int last = Math.min(folded.length(), position + MAX_CHARACTERS);
    for (int at = position; at < last && words <= Math.min(lowest, LOOKAHEAD); at++) {
      words += at > position && beginsWord(at) ? 1 : 0;
      // The rest of a word may hold the next token, as after the linking letter of a compound.
      int candidates = isBoundary(at) ? LOOKAHEAD : words == 0 ? 1 : 0;
      for (int token = first; token < Math.min(tokens.size(), first + candidates); token++) {
        int length = matchLength(token, at);
        int cost = token - first + words + (continues(token + 1, at + length) ? 0 : UNCONFIRMED);
        if (length > 0 && cost < lowest) {
          lowest = cost;
          best = new Match(token, at, at + length);
        }
      }
    }
    return best;
  }

  private boolean continues(int token, int at) {
    return token == tokens.size() ? at == folded.length() : matchLength(token, at) > 0;
  }

  /** How many folded characters a token matches here, with or without markers at its edges. */
  private int matchLength(int token, int at) {
    String wanted = tokens.get(token);
    if (folded.startsWith(wanted, at)) {
      return wanted.length();
    }
    int start = 0;
    int end = wanted.length();
    while (start < end && !isWordCharacter(wanted.charAt(start))) {
      start++;
    }
    while (end > start && !isWordCharacter(wanted.charAt(end - 1))) {
      end--;
    }
    // Punctuation at the start may be the token's own, as in "'s@@".
    if (start < end && folded.startsWith(wanted.substring(0, end), at)) {
      return end;
    }
    return folded.startsWith(wanted.substring(start, end), at) ? end - start : 0;
  }

  /**
   * Gives the characters up to {@code end} to so many tokens: a word each, if that comes out even.
   */
  private void share(int count, int end) {
    List<Span> words = new ArrayList<>();
    for (int at = position; at < end; at = nextWord(at)) {
      words.add(span(at, Math.min(end, nextWord(at))));
    }
    int here = spans.isEmpty() ? within.start() : spans.get(spans.size() - 1).end();
    for (int i = 0; i < count; i++) {
      if (words.isEmpty()) {
        spans.add(new Span(here, here));
      } else {
        int first = i * words.size() / count;
        int last = Math.max(first, (i + 1) * words.size() / count - 1);
        spans.add(words.get(first).union(words.get(last)));
      }
    }
  }

  private Span span(int start, int end) {
    return new Span(starts.getInt(start), ends.getInt(end - 1));
  }

  private int nextWord(int from) {
    int at = Math.min(from + 1, folded.length());
    while (!beginsWord(at)) {
      at++;
    }
    return at;
  }

  private boolean isBoundary(int at) {
    return beginsWord(at)
        || !isWordCharacter(folded.charAt(at))
        || !isWordCharacter(folded.charAt(at - 1));
  }

  private boolean beginsWord(int at) {
    return at == 0
        || at == folded.length()
        || (starts.getInt(at) > starts.getInt(at - 1)
            && Tokens.isBreak(text.charAt(starts.getInt(at) - 1)));
  }

  private static boolean isWordCharacter(char c) {
    return Character.isLetterOrDigit(c) || Character.isSurrogate(c);
  }

  private static String fold(String token) {
    return fold(token, new Span(0, token.length()), new IntArrayList(), new IntArrayList());
  }

  private static String fold(String text, Span part, IntArrayList starts, IntArrayList ends) {
    StringBuilder folded = new StringBuilder();
    boolean attached = false;
    for (int at = part.start(); at < part.end(); ) {
      int point = text.codePointAt(at);
      int next = Math.min(part.end(), at + Character.charCount(point));
      boolean isBreak = Tokens.isBreak(text.charAt(at));
      int before = folded.length();
      if (!isBreak) {
        String plain = text.substring(at, next);
        (point < 0x80 ? plain : Normalizer.normalize(plain, Normalizer.Form.NFKD))
            .codePoints()
            .filter(TokenSpans::counts)
            .map(c -> c == '’' ? '\'' : c)
            .forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
      }
      for (int i = before; i < folded.length(); i++) {
        starts.add(at);
        ends.add(next);
      }
      if (attached && !isBreak && folded.length() == before) {
        ends.set(before - 1, next);
      }
      attached = !isBreak && (attached || folded.length() > before);
      at = next;
    }
    return folded.toString();
  }

  private static boolean counts(int point) {
    int type = Character.getType(point);
    return type != Character.NON_SPACING_MARK && type != Character.FORMAT && point != ' ';
  }
}
