package org.phraselab.plugins.languagemodels.internal.estimation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.Progress;
import org.phraselab.plugins.languagemodels.internal.store.Column;
import org.phraselab.plugins.languagemodels.internal.store.ColumnSpace;
import org.phraselab.plugins.languagemodels.internal.store.NgramTrie;
import org.phraselab.plugins.languagemodels.internal.store.Symbols;

/**
 * Finds and counts n-grams by radix sort, in linear time. Given the occurrences of all n-grams in
 * sorted order, dealing them into buckets by the symbol before each gives those of the n-grams that
 * are one longer, in sorted order again, and with their suffixes known.
 */
public final class NgramCounter {
  private final Column text;
  private final int order;
  private final NgramTrie trie;
  private final Column counts;
  private final long[] bucketStarts;
  private Occurrences sorted;
  private Occurrences spare;

  private NgramCounter(SymbolText text, int order, ColumnSpace space) throws IOException {
    this.text = text.symbols();
    this.order = order;
    this.bucketStarts = bucketStarts(text);
    this.sorted = new Occurrences(space.column(2 * this.text.size()), bucketStarts);
    this.spare = new Occurrences(space.column(2 * this.text.size()), bucketStarts);
    this.trie = NgramTrie.in(space);
    this.counts = space.column(1);
  }

  /** Counts up to the order, advancing the meter once for each length, and releases the text. */
  public static NgramCounts count(
      SymbolText text, int order, ColumnSpace space, Progress.Meter meter) throws IOException {
    return new NgramCounter(text, order, space).countAll(meter);
  }

  private NgramCounts countAll(Progress.Meter meter) throws IOException {
    List<Long> ends = new ArrayList<>(List.of(trie.size()));
    for (int length = 1; length <= order; length++) {
      if (length == 1) {
        addUnigrams();
      } else {
        extendToTheLeft();
        long context = ends.get(length - 2) - 1;
        for (int first = 0; first < bucketStarts.length; first++) {
          context = addNgrams(first, context, length == order || first == Symbols.BEGIN);
        }
      }
      ends.add(trie.size());
      meter.advance(1);
    }
    text.release();
    sorted.pairs.release();
    spare.pairs.release();
    return new NgramCounts(trie, counts, ends);
  }

  private static long[] bucketStarts(SymbolText text) {
    long[] starts = new long[Symbols.MARKERS + text.vocabulary().size()];
    for (long position = 0; position < text.symbols().size(); position++) {
      starts[text.symbols().getInt(position)]++;
    }
    long end = text.symbols().size();
    for (int symbol = starts.length - 1; symbol >= 0; symbol--) {
      end -= starts[symbol];
      starts[symbol] = end;
    }
    return starts;
  }

  private void addUnigrams() throws IOException {
    long firstUnigram = trie.size();
    for (long position = 0; position < text.size(); position++) {
      int symbol = text.getInt(position);
      sorted.add(symbol, position, firstUnigram + symbol);
    }
    for (int symbol = 0; symbol < bucketStarts.length; symbol++) {
      trie.add(NgramTrie.EMPTY, symbol, NgramTrie.EMPTY);
      boolean counted = order == 1 && symbol != Symbols.BEGIN;
      counts.add(counted ? sorted.ends[symbol] - bucketStarts[symbol] : 0);
    }
  }

  /** Afterwards each occurrence begins one symbol earlier, but still names the shorter n-gram. */
  private void extendToTheLeft() {
    Occurrences shorter = sorted;
    sorted = spare;
    spare = shorter;
    System.arraycopy(bucketStarts, 0, sorted.ends, 0, bucketStarts.length);
    for (int first = Symbols.BEGIN + 1; first < bucketStarts.length; first++) {
      extendBucket(shorter, first);
    }
  }

  private void extendBucket(Occurrences shorter, int first) {
    for (long at = bucketStarts[first]; at < shorter.ends[first]; at++) {
      long position = shorter.position(at) - 1;
      sorted.add(text.getInt(position), position, shorter.ngram(at));
    }
  }

  /** Numbers the n-grams with this first symbol, and returns the last context that it used. */
  private long addNgrams(int first, long lastContext, boolean countOccurrences) throws IOException {
    long context = lastContext;
    long middle = -1;
    long end = sorted.ends[first];
    for (long at = bucketStarts[first]; at < end; ) {
      long suffix = sorted.ngram(at);
      if (trie.contexts().get(suffix) != middle) {
        middle = trie.contexts().get(suffix);
        context = nextContext(context);
      }
      long ngram = trie.add(context, trie.symbols().getInt(suffix), suffix);
      long runStart = at;
      for (; at < end && sorted.ngram(at) == suffix; at++) {
        sorted.setNgram(at, ngram);
      }
      counts.add(countOccurrences ? at - runStart : 0);
      counts.set(suffix, counts.get(suffix) + 1);
    }
    return context;
  }

  /** Contexts come in their own order, and every n-gram is one unless nothing can follow it. */
  private long nextContext(long context) {
    for (long next = context + 1; ; next++) {
      int last = trie.symbols().getInt(next);
      if (last != Symbols.END && last != Symbols.UNKNOWN) {
        return next;
      }
    }
  }

  /** Pairs of a text position and an n-gram, in one bucket for each first symbol. */
  private static final class Occurrences {
    final Column pairs;
    final long[] ends;

    Occurrences(Column pairs, long[] bucketStarts) {
      this.pairs = pairs;
      this.ends = bucketStarts.clone();
    }

    void add(int first, long position, long ngram) {
      long at = ends[first]++;
      pairs.set(2 * at, position);
      setNgram(at, ngram);
    }

    long position(long at) {
      return pairs.get(2 * at);
    }

    long ngram(long at) {
      return pairs.get(2 * at + 1);
    }

    void setNgram(long at, long ngram) {
      pairs.set(2 * at + 1, ngram);
    }
  }
}
