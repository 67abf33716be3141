package org.phraselab.plugins.text.internal.subwords;

import static org.phraselab.plugins.text.internal.subwords.Symbols.MARKER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.text.Rewriter;

/** Applies learned merges. A piece that the training text never had is taken apart again. */
final class BytePairModel implements Rewriter.Model {
  private static final int MAX_REMEMBERED = 200_000;

  private final Map<String, Integer> ranks = new HashMap<>();
  private final Set<String> known;
  private final Map<String, List<String>> remembered = new ConcurrentHashMap<>();

  /** A symbol, with the two that it was merged from. */
  private record Piece(String symbol, @Nullable Piece left, @Nullable Piece right) {}

  BytePairModel(List<String> merges, List<String> known) {
    for (int rank = 0; rank < merges.size(); rank++) {
      ranks.putIfAbsent(merges.get(rank), rank);
    }
    this.known = Set.copyOf(known);
  }

  @Override
  public Sentence rewrite(Sentence sentence) {
    if (remembered.size() > MAX_REMEMBERED) {
      remembered.clear();
    }
    Sentence.Edit edit = sentence.edit();
    for (int token = 0; token < sentence.size(); token++) {
      edit.split(token, remembered.computeIfAbsent(sentence.token(token), this::cut));
    }
    return edit.build();
  }

  /** A copied word that was typed with the marker keeps it. */
  @Override
  public Sentence restore(Translated translation) {
    Copies copies = new Copies(translation);

    return join(
        translation.target(),
        at -> !copies.isCopy(at) || !wasTyped(translation.source(), copies.source(at)),
        at -> true);
  }

  @Override
  public Sentence restoreCopies(Translated translation) {
    Copies copies = new Copies(translation);
    return join(translation.target(), copies::isCopy, copies::goesOn);
  }

  /** Whether a token's marker stands in the typed text, and no piece goes on from it. */
  private static boolean wasTyped(Sentence sentence, int token) {
    int end = sentence.span(token).end();
    return sentence.typed(token).endsWith(MARKER)
        && IntStream.range(0, sentence.size())
            .noneMatch(
                other ->
                    other != token
                        && sentence.word(other) == sentence.word(token)
                        && sentence.span(other).end() >= end);
  }

  private static Sentence join(Sentence target, IntPredicate mayBePiece, IntPredicate joinsNext) {
    Sentence.Edit edit = target.edit();
    StringBuilder word = new StringBuilder();
    int start = 0;
    for (int at = 0; at < target.size(); at++) {
      String token = target.token(at);
      boolean marked =
          token.length() > MARKER.length() && token.endsWith(MARKER) && mayBePiece.test(at);
      word.append(token, 0, token.length() - (marked ? MARKER.length() : 0));
      if (!marked || at + 1 == target.size() || !joinsNext.test(at)) {
        edit.join(start, at + 1, word.toString());
        word.setLength(0);
        start = at + 1;
      }
    }
    return edit.build();
  }

  private List<String> cut(String word) {
    List<Piece> pieces = Symbols.of(word).stream().map(s -> new Piece(s, null, null)).toList();
    for (int rank = lowestRank(pieces); rank < Integer.MAX_VALUE; rank = lowestRank(pieces)) {
      List<Piece> merged = new ArrayList<>();
      for (int i = 0; i < pieces.size(); ) {
        Piece left = pieces.get(i++);
        Piece right = rank(pieces, i - 1) == rank ? pieces.get(i++) : null;
        merged.add(right == null ? left : new Piece(left.symbol + right.symbol, left, right));
      }
      pieces = merged;
    }
    List<String> tokens = new ArrayList<>();
    pieces.forEach(piece -> addKnown(piece, tokens));
    return List.copyOf(tokens);
  }

  private int lowestRank(List<Piece> pieces) {
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < pieces.size(); i++) {
      lowest = Math.min(lowest, rank(pieces, i));
    }
    return lowest;
  }

  private int rank(List<Piece> pieces, int left) {
    return left + 1 == pieces.size()
        ? Integer.MAX_VALUE
        : ranks.getOrDefault(
            Symbols.merge(pieces.get(left).symbol, pieces.get(left + 1).symbol), Integer.MAX_VALUE);
  }

  private void addKnown(Piece piece, List<String> tokens) {
    if (piece.left == null || piece.right == null || known.contains(piece.symbol)) {
      tokens.add(Symbols.token(piece.symbol));
    } else {
      addKnown(piece.left, tokens);
      addKnown(piece.right, tokens);
    }
  }
}
