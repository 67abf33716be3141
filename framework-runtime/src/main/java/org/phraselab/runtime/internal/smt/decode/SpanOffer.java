package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.options.Offer;

/** What an option source offered for some tokens of a sentence. For one thread. */
final class SpanOffer implements Offer {
  /** What is offered. */
  sealed interface Content {}

  /** Target tokens. */
  record Words(List<String> target) implements Content {}

  /** A table's pair for other source words. */
  record Borrowed(Choice choice) implements Content {}

  /** Raw text in place of characters of the line, for each of which the tokens stand. */
  record Text(SortedMap<Span, String> replacements) implements Content {
    static Text of(Span typed, String target) {
      SortedMap<Span, String> replacements = new TreeMap<>(Comparator.comparingInt(Span::start));
      replacements.put(typed, target);
      return new Text(replacements);
    }
  }

  final FeatureSink sink;
  final BitSet tokens;
  final Span typed;
  final Content content;
  private final List<Runnable> scores = new ArrayList<>();
  private double score;
  private boolean forced;

  SpanOffer(FeatureSink sink, BitSet tokens, Span typed, Content content) {
    this.sink = sink;
    this.tokens = tokens;
    this.typed = typed;
    this.content = content;
  }

  @Override
  public void add(int index, double value) {
    note(() -> sink.add(index, value));
  }

  @Override
  public void add(String name, double value) {
    note(() -> sink.add(name, value));
  }

  @Override
  public void force() {
    forced = true;
  }

  boolean isForced() {
    return forced;
  }

  /** The weighted sum of the source's scores. */
  double score() {
    return score;
  }

  /** Gives the scores to the sink once more, for it to record. */
  void replay() {
    scores.forEach(Runnable::run);
    sink.take();
  }

  private void note(Runnable adding) {
    adding.run();
    score += sink.take();
    scores.add(adding);
  }
}
