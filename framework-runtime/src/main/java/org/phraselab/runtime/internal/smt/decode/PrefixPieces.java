package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.TranslationOption;

/**
 * The ways to spell a prefix on from one of its places. Besides the options that match there, these
 * are options that are bent to fit: with words of the prefix put before, after or in place of their
 * own, and for a whole translation with neighbouring source words left untranslated. Each such word
 * costs as much as copying an unknown one.
 */
final class PrefixPieces {
  /** How many words in a row are made up or dropped, unless nothing else is left. */
  private static final int REACH = 3;

  private static final int MAX_DROPPED = 2;

  private final Options options;
  private final Model model;
  private final Prefix prefix;
  private final List<String> words;
  private final int length;

  /** A possible step. It becomes an option only if the search wants to try it. */
  final class Piece {
    final int start;
    final int end;
    private final int base;
    private final int place;
    private final int before;
    private final int after;
    private final boolean keepsTarget;
    private int option = -1;

    private Piece(
        int base, int start, int end, int place, int before, boolean keepsTarget, int after) {
      this.base = base;
      this.start = start;
      this.end = end;
      this.place = place;
      this.before = before;
      this.keepsTarget = keepsTarget;
      this.after = after;
    }

    /** How many target words there are after the step. */
    int spelled() {
      return place + before + own().size() + after;
    }

    double estimate() {
      return options.estimate(base) + price();
    }

    int option() {
      if (option < 0) {
        option = before + after + dropped() == 0 ? base : options.append(start, bent());
      }
      return option;
    }

    private List<String> own() {
      return keepsTarget ? options.get(base).target().words() : List.of();
    }

    private int dropped() {
      return end - start - options.get(base).pair().source().size();
    }

    /** In a whole translation, an unknown word that is replaced does not pay for a copy as well. */
    private double price() {
      boolean refund =
          prefix.whole() && !keepsTarget && options.get(base).pair() instanceof CopiedWord;
      return Model.COPY_SCORE * (before + after + dropped() - (refund ? model.copyWeight() : 0));
    }

    private Piece widened(int newStart, int newEnd) {
      return new Piece(base, newStart, newEnd, place, before, keepsTarget, after);
    }

    private Choice bent() {
      List<String> target = new ArrayList<>(words.subList(place, place + before));
      target.addAll(own());
      if (after > 0) {
        target.addAll(words.subList(spelled() - after, spelled()));
      }
      Phrase source = options.sentence().slice(start, end);
      Phrase phrase = Phrase.of(model.targetVocabulary(), target);
      Choice plain = options.choice(base);

      return new Choice(
          keepsTarget ? new MadePair(source, phrase, shiftedLinks()) : MadePair.of(source, phrase),
          plain.table(),
          plain.score() + price(),
          estimate(),
          new Choice.Bent(
              base,
              before + after,
              plain.term().filter(each -> keepsTarget).map(each -> each.shifted(before))));
    }

    private Links shiftedLinks() {
      Links inner = options.get(base).pair().links();
      Links.Builder links = new Links.Builder();
      for (int i = 0; i < inner.size(); i++) {
        links.add(options.get(base).start() - start + inner.source(i), before + inner.target(i));
      }
      return links.build();
    }
  }

  PrefixPieces(Options options, Model model, Prefix prefix) {
    this.options = options;
    this.model = model;
    this.prefix = prefix;
    words = prefix.tokens();
    length = options.sentence().size();
  }

  /** The pieces that are made from the options at one source position. */
  List<Piece> at(int place, int start) {
    List<Piece> pieces = new ArrayList<>();
    int narrowest = -1;
    for (int width = 1; width <= options.maxWidth(start); width++) {
      for (int base = options.first(start, width); base < options.end(start, width); base++) {
        narrowest = narrowest < 0 ? base : narrowest;
        addMatches(base, place, pieces);
      }
    }
    if (narrowest >= 0) {
      addFallbacks(narrowest, place, pieces);
    }
    if (prefix.whole()) {
      List.copyOf(pieces).forEach(piece -> addWidened(piece, pieces));
    }
    return pieces;
  }

  private void addMatches(int base, int place, List<Piece> pieces) {
    TranslationOption option = options.get(base);
    for (int before = 0; before <= REACH && place + before < words.size(); before++) {
      if (matches(option.target(), place + before)) {
        pieces.add(new Piece(base, option.start(), option.end(), place, before, true, 0));
        int rest = words.size() - place - before - option.target().size();
        if (rest > 0 && rest <= REACH) {
          pieces.add(new Piece(base, option.start(), option.end(), place, before, true, rest));
        }
      }
    }
  }

  /** The last of these spells all the rest, so the search always ends. */
  private void addFallbacks(int base, int place, List<Piece> pieces) {
    TranslationOption option = options.get(base);
    int rest = words.size() - place;
    boolean isTerm = options.choice(base).term().isPresent();
    for (int count = 1; count <= Math.min(REACH, rest) && (prefix.whole() || !isTerm); count++) {
      pieces.add(new Piece(base, option.start(), option.end(), place, count, false, 0));
    }
    if (!prefix.whole() || rest > REACH) {
      pieces.add(new Piece(base, option.start(), option.end(), place, rest, !prefix.whole(), 0));
    }
  }

  private void addWidened(Piece piece, List<Piece> pieces) {
    for (int start = piece.start; start >= Math.max(0, piece.start - MAX_DROPPED); start--) {
      int lastEnd = Math.min(length, piece.end + MAX_DROPPED);
      for (int end = start == piece.start ? piece.end + 1 : piece.end; end <= lastEnd; end++) {
        pieces.add(piece.widened(start, end));
      }
      if (lastEnd < length && piece.spelled() == words.size()) {
        pieces.add(piece.widened(start, length));
      }
    }
  }

  /** The last phrase of a prefix may go on beyond it. */
  private boolean matches(Phrase target, int place) {
    for (int i = 0; i < target.size(); i++) {
      if (place + i == words.size()) {
        return !prefix.whole();
      }
      if (!target.word(i).equals(words.get(place + i))) {
        return false;
      }
    }
    return target.size() > 0;
  }
}
