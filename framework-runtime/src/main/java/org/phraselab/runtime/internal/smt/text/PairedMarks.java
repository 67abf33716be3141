package org.phraselab.runtime.internal.smt.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;

/** Finds the quotation marks and brackets of a sentence that have a partner. */
public final class PairedMarks {
  private static final String LAYER = "paired-marks";
  private static final String OPEN = "(";
  private static final String CLOSE = ")";
  // Each opening mark with those that close it in some language, escaped forms included.
  private static final Map<String, Set<String>> CLOSERS =
      closers(
          "( )",
          "[ ]",
          "{ }",
          "（ ）",
          "【 】",
          "「 」",
          "『 』",
          "《 》",
          "« »",
          "» «",
          "‹ ›",
          "› ‹",
          "\" \"",
          "“ ”",
          "„ “ ” \"",
          "” ”",
          "‘ ’",
          "‚ ‘",
          "' '",
          "&quot; &quot;",
          "&#91; &#93;",
          "`` ''",
          "-LRB- -RRB-",
          "-lrb- -rrb-");

  private PairedMarks() {}

  /** The positions of two marks. Pairs nest or lie apart, and never cross. */
  public record Pair(int open, int close) {}

  /** The sentence with a layer that shows its pairs, if it has any. */
  static Sentence mark(Sentence sentence) {
    String[] layer = null;
    List<Integer> open = new ArrayList<>();
    for (int token = 0; token < sentence.size(); token++) {
      int partner = open.size() - 1;
      while (partner >= 0 && !closes(sentence, open.get(partner), token)) {
        partner--;
      }
      if (partner >= 0) {
        if (layer == null) {
          layer = Collections.nCopies(sentence.size(), Sentence.NO_VALUE).toArray(String[]::new);
        }
        layer[open.get(partner)] = OPEN;
        layer[token] = CLOSE;
        open.subList(partner, open.size()).clear();
      } else if (mayOpen(sentence, token)) {
        open.add(token);
      }
    }
    return layer == null ? sentence : sentence.withLayer(LAYER, List.of(layer));
  }

  /** The pairs that {@link #mark} found: none if the system does not keep pairs. */
  public static List<Pair> of(Sentence sentence) {
    if (!sentence.layerNames().contains(LAYER)) {
      return List.of();
    }
    List<Pair> pairs = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    List<String> layer = sentence.layer(LAYER);
    for (int token = 0; token < layer.size(); token++) {
      if (layer.get(token).equals(OPEN)) {
        open.push(token);
      } else if (layer.get(token).equals(CLOSE) && !open.isEmpty()) {
        pairs.add(new Pair(open.pop(), token));
      }
    }
    return pairs;
  }

  /** Not so the mark of 15" or of dogs', which clings to the word before it. */
  private static boolean mayOpen(Sentence sentence, int token) {
    if (!CLOSERS.containsKey(sentence.token(token))) {
      return false;
    }
    boolean left = touches(sentence, sentence.span(token).start() - 1);
    boolean right = touches(sentence, sentence.span(token).end());
    return sentence.token(token).equals("'") ? right && !left : right || !left;
  }

  private static boolean closes(Sentence sentence, int open, int token) {
    boolean left = touches(sentence, sentence.span(token).start() - 1);
    boolean right = touches(sentence, sentence.span(token).end());
    boolean opensAgain = sentence.token(token).equals(sentence.token(open)) && right && !left;
    return !opensAgain
        && CLOSERS.getOrDefault(sentence.token(open), Set.of()).contains(sentence.token(token));
  }

  /** Whether the typed line has a letter or digit at this position. */
  private static boolean touches(Sentence sentence, int position) {
    return position >= 0
        && position < sentence.text().length()
        && Character.isLetterOrDigit(sentence.text().charAt(position));
  }

  private static Map<String, Set<String>> closers(String... rows) {
    return Arrays.stream(rows)
        .map(Tokens::split)
        .collect(
            Collectors.toUnmodifiableMap(
                row -> row.get(0), row -> Set.copyOf(row.subList(1, row.size()))));
  }
}
