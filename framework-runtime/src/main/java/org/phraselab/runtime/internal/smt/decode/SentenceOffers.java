package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.options.Offer;
import org.phraselab.api.options.Offers;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.runtime.internal.smt.score.OfferingFeature;

/** Collects the option sources' offers for one sentence, and settles which forced ones hold. */
final class SentenceOffers implements Offers {
  private final Sentence sentence;
  private final Function<List<String>, List<Choice>> tables;
  private final IdentityHashMap<PhrasePair, Choice> lookedUp = new IdentityHashMap<>();
  private final List<SpanOffer> offers = new ArrayList<>();
  private final FeatureSink sink;

  private SentenceOffers(
      Sentence sentence, Function<List<String>, List<Choice>> tables, FeatureSink sink) {
    this.sentence = sentence;
    this.tables = tables;
    this.sink = sink;
  }

  /** The offers that hold. No other offer overlaps a forced one, but those for the same tokens. */
  static List<SpanOffer> collect(
      Sentence sentence, List<FeatureSink> sources, Function<List<String>, List<Choice>> tables) {
    List<SpanOffer> all = new ArrayList<>();
    for (FeatureSink source : sources) {
      SentenceOffers collector = new SentenceOffers(sentence, tables, source);
      try {
        ((OfferingFeature) source.feature().feature.scoring()).finder().offer(sentence, collector);
      } catch (InputException e) {
        throw e;
      } catch (RuntimeException | LinkageError | AssertionError e) {
        throw source.failure(sentence, e);
      }
      all.addAll(collector.offers);
    }
    all.removeIf(offer -> offer.tokens.isEmpty());
    List<SpanOffer> held = winners(sentence, all);
    BitSet taken = forcedTokens(held);
    all.stream()
        .filter(offer -> !offer.isForced() && !offer.tokens.intersects(taken))
        .forEach(held::add);
    return held;
  }

  static BitSet forcedTokens(List<SpanOffer> offers) {
    BitSet tokens = new BitSet();
    offers.stream().filter(SpanOffer::isForced).forEach(offer -> tokens.or(offer.tokens));
    return tokens;
  }

  private static List<SpanOffer> winners(Sentence sentence, List<SpanOffer> all) {
    Comparator<SpanOffer> longestThenFirst =
        Comparator.<SpanOffer>comparingInt(
                offer -> -Tokens.split(offer.typed.of(sentence.text())).size())
            .thenComparingInt(offer -> offer.typed.start())
            .thenComparingInt(offer -> -offer.typed.end());
    List<SpanOffer> winners = new ArrayList<>();
    for (SpanOffer offer :
        all.stream().filter(SpanOffer::isForced).sorted(longestThenFirst).toList()) {
      List<SpanOffer> rivals =
          winners.stream().filter(winner -> winner.tokens.intersects(offer.tokens)).toList();
      if (rivals.stream()
          .allMatch(
              rival -> rival.tokens.equals(offer.tokens) && rival.typed.equals(offer.typed))) {
        winners.add(offer);
      } else {
        rivals.forEach(rival -> shareToken(rival, offer));
      }
    }
    return winners;
  }

  /** Two terms may lie in one token, as in "cat/dog". The winner then writes both. */
  private static void shareToken(SpanOffer winner, SpanOffer loser) {
    BitSet outside = (BitSet) loser.tokens.clone();
    outside.andNot(winner.tokens);
    if (outside.isEmpty()
        && winner.content instanceof SpanOffer.Text kept
        && loser.content instanceof SpanOffer.Text lost
        && kept.replacements().keySet().stream().noneMatch(loser.typed::overlaps)) {
      kept.replacements().putAll(lost.replacements());
    }
  }

  @Override
  public boolean isUnknown(int position) {
    return tables.apply(List.of(sentence.token(position))).isEmpty();
  }

  @Override
  public List<PhrasePair> lookup(List<String> source) {
    List<Choice> choices = tables.apply(source);
    choices.forEach(choice -> lookedUp.put(choice.pair(), choice));
    return choices.stream().map(Choice::pair).toList();
  }

  @Override
  public Offer add(int start, int end, List<String> target) {
    if (target.isEmpty() || !Tokens.split(String.join(" ", target)).equals(target)) {
      throw new IllegalArgumentException(
          "an offer needs one or more tokens without spaces, but has " + target);
    }
    return add(start, end, new SpanOffer.Words(List.copyOf(target)));
  }

  @Override
  public Offer add(int start, PhrasePair pair) {
    Choice choice = lookedUp.get(pair);
    if (choice == null) {
      throw new IllegalArgumentException("the pair does not come from lookup() in this sentence");
    }
    return add(start, start + pair.source().size(), new SpanOffer.Borrowed(choice));
  }

  @Override
  public Offer addText(Span typed, String target) {
    Objects.checkFromToIndex(typed.start(), typed.end(), sentence.text().length());
    String text = String.join(" ", Tokens.split(target));
    if (text.isEmpty()) {
      throw new IllegalArgumentException("the offered text is empty");
    }
    BitSet tokens = new BitSet();
    for (int token = 0; token < sentence.size(); token++) {
      Span span = sentence.span(token);
      tokens.set(token, typed.start() < span.end() && span.start() < typed.end());
    }
    return note(new SpanOffer(sink, tokens, typed, SpanOffer.Text.of(typed, text)));
  }

  private Offer add(int start, int end, SpanOffer.Content content) {
    if (start < 0 || end <= start || end > sentence.size()) {
      throw new IllegalArgumentException(
          "[%s, %s) is no span of the %s tokens".formatted(start, end, sentence.size()));
    }
    BitSet tokens = new BitSet();
    tokens.set(start, end);
    return note(new SpanOffer(sink, tokens, typedSpan(sentence, tokens), content));
  }

  /** The characters from the first to the last that the tokens came from. */
  static Span typedSpan(Sentence sentence, BitSet tokens) {
    return tokens.stream().mapToObj(sentence::span).reduce(Span::union).orElseThrow();
  }

  private Offer note(SpanOffer offer) {
    offers.add(offer);
    return offer;
  }
}
