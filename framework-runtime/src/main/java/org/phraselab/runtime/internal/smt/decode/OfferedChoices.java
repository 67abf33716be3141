package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.table.PhrasePair;

/** One sentence's offers as scored choices, by the spans that they translate. */
final class OfferedChoices {
  private final Model model;
  private final Options options;
  private final PhraseScoring scoring;
  private final BitSet forced;
  private final Int2ObjectOpenHashMap<List<Choice>> byStart = new Int2ObjectOpenHashMap<>();

  private record Run(int start, int end) {}

  /** The scoring is that of pairs of no table. */
  OfferedChoices(Model model, Options options, PhraseScoring scoring, List<SpanOffer> offers) {
    this.model = model;
    this.options = options;
    this.scoring = scoring;
    forced = SentenceOffers.forcedTokens(offers);
    offers.forEach(this::add);
  }

  /** Takes what forced offers forbid out of the choices at one start, and puts the offers in. */
  void applyTo(int start, List<List<Choice>> byWidth) {
    int nextForced = forced.nextSetBit(start);
    for (int width = 1; nextForced >= 0 && width <= byWidth.size(); width++) {
      if (start + width > nextForced) {
        byWidth.get(width - 1).clear();
      }
    }
    for (Choice choice : byStart.getOrDefault(start, List.of())) {
      int width = choice.pair().source().size();
      while (byWidth.size() < width) {
        byWidth.add(new ArrayList<>());
      }
      byWidth.get(width - 1).add(choice);
    }
  }

  private void add(SpanOffer offer) {
    List<Run> runs = runs(offer.tokens);
    Run longest = Collections.max(runs, Comparator.comparingInt(run -> run.end - run.start));
    if (offer.content instanceof SpanOffer.Borrowed borrowed) {
      put(longest, borrowed.choice(), offer, Optional.empty());
    } else if (offer.content instanceof SpanOffer.Words words) {
      put(longest, made(longest, words.target()), offer, Optional.empty());
    } else if (offer.content instanceof SpanOffer.Text text) {
      Span covered = SentenceOffers.typedSpan(options.input(), offer.tokens).union(offer.typed);
      if (offer.isForced() || (runs.size() == 1 && covered.equals(offer.typed))) {
        addText(offer, replaced(covered, text), longest);
        runs.stream().filter(run -> !run.equals(longest)).forEach(this::addSilent);
      }
    }
  }

  private void addText(SpanOffer offer, String text, Run run) {
    List<String> prepared = model.targetTokens(text);
    List<String> tokens = prepared.isEmpty() ? Tokens.split(text) : prepared;
    put(run, made(run, tokens), offer, Optional.of(new Verbatim(0, tokens.size(), text)));
  }

  /** Tokens that a rewriter moved away from the rest of their term translate to nothing. */
  private void addSilent(Run run) {
    byStart.put(run.start, List.of(made(run, List.of())));
  }

  /** Characters that share a token with a term are kept as they were typed. */
  private String replaced(Span covered, SpanOffer.Text text) {
    StringBuilder result = new StringBuilder();
    int at = covered.start();
    for (Map.Entry<Span, String> each : text.replacements().entrySet()) {
      result.append(options.input().text(), at, Math.max(at, each.getKey().start()));
      result.append(each.getValue());
      at = each.getKey().end();
    }
    return result.append(options.input().text(), at, Math.max(at, covered.end())).toString();
  }

  private Choice made(Run run, List<String> target) {
    Phrase source = options.sentence().slice(run.start, run.end);
    PhrasePair pair = MadePair.of(source, Phrase.of(model.targetVocabulary(), target));
    double score = scoring.score(pair);
    return new Choice(pair, Choice.NO_TABLE, score, score + scoring.estimates(source).of(pair));
  }

  private void put(Run run, Choice plain, SpanOffer offer, Optional<Verbatim> verbatim) {
    Choice.Origin origin = new Choice.Offered(offer, verbatim);
    Choice choice =
        new Choice(plain.pair(), plain.table(), plain.score(), plain.estimate(), origin);
    byStart.computeIfAbsent(run.start, start -> new ArrayList<>()).add(choice.plus(offer.score()));
  }

  private static List<Run> runs(BitSet tokens) {
    List<Run> runs = new ArrayList<>();
    for (int start = tokens.nextSetBit(0); start >= 0; ) {
      int end = tokens.nextClearBit(start);
      runs.add(new Run(start, end));
      start = tokens.nextSetBit(end);
    }
    return runs;
  }
}
