package org.phraselab.runtime.internal.lab.translation;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Span;

/**
 * Numbers the decoder's source tokens in the order in which they were typed. That differs from
 * their own order only after a rewriter has moved them.
 */
public final class TypedOrder {
  private final Sentence source;
  private final int[] typedFirst;
  private final int[] places;

  public TypedOrder(Sentence source) {
    this.source = source;
    typedFirst = IntStream.range(0, source.size()).toArray();
    if (IntStream.range(1, source.size()).anyMatch(this::standsBeforeItsPredecessor)) {
      IntArrays.mergeSort(
          typedFirst,
          (one, other) -> Integer.compare(source.span(one).start(), source.span(other).start()));
    }
    places = new int[typedFirst.length];
    for (int place = 0; place < places.length; place++) {
      places[typedFirst[place]] = place;
    }
  }

  /** The tokens in the typed order. */
  public List<String> tokens() {
    return Arrays.stream(typedFirst).mapToObj(source::token).toList();
  }

  /** The typed places of a run of the decoder's tokens, ascending. */
  public List<Integer> places(int start, int end) {
    return Arrays.stream(places, start, end).sorted().boxed().toList();
  }

  /** Links from the decoder's tokens, as links from the typed places. */
  public Links links(Links decoded) {
    Links.Builder links = new Links.Builder();
    for (int link = 0; link < decoded.size(); link++) {
      links.add(places[decoded.source(link)], decoded.target(link));
    }
    return links.build();
  }

  /** Ascending places as their runs, such as {@code 0-1,4-4}. */
  static String runs(List<Integer> places) {
    StringJoiner runs = new StringJoiner(",");
    for (int first = 0, next = 1; first < places.size(); next++) {
      if (next == places.size() || places.get(next) > places.get(next - 1) + 1) {
        runs.add(places.get(first) + "-" + places.get(next - 1));
        first = next;
      }
    }
    return runs.toString();
  }

  private boolean standsBeforeItsPredecessor(int token) {
    Span span = source.span(token);
    return span.start() < span.end() && span.end() <= source.span(token - 1).start();
  }
}
