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
  private final int symbols;
  private final int order;
  private final NgramTrie trie;
  private final Column counts;
  private final Column symbolsBefore;
  private final List<Long> ends = new ArrayList<>();
  // By symbol, and one more: the first n-gram of the current length that begins with it.
  private final long[] firstNgrams;
  private Occurrences sorted;
  private Occurrences spare;

  private NgramCounter(SymbolText text, int order, ColumnSpace space) throws IOException {
    this.text = text.symbols();
    this.symbols = Symbols.MARKERS + text.vocabulary().size();
    this.order = order;
    this.firstNgrams = new long[symbols + 1];
    long[] bucketStarts = bucketStarts(this.text, symbols);
    this.sorted = new Occurrences(bucketStarts, this.text.size(), space);
    this.spare = new Occurrences(bucketStarts, this.text.size(), space);
    this.symbolsBefore = space.column(this.text.size());
    this.trie = NgramTrie.in(space);
    this.counts = space.column(1);
  }

  /** Counts up to the order, advancing the meter once for each length, and releases the text. */
  public static NgramCounts count(
      SymbolText text, int order, ColumnSpace space, Progress.Meter meter) throws IOException {
    return new NgramCounter(text, order, space).countAll(meter);
  }

  private NgramCounts countAll(Progress.Meter meter) throws IOException {
    ends.add(trie.size());
    for (int length = 1; length <= order; length++) {
      if (length == 1) {
        addUnigrams();
      } else {
        extendToTheLeft();
        addNgrams(length);
      }
      ends.add(trie.size());
      meter.advance(1);
    }
    text.release();
    symbolsBefore.release();
    sorted.release();
    spare.release();
    return new NgramCounts(trie, counts, ends);
  }

  private static long[] bucketStarts(Column text, int symbols) {
    long[] starts = new long[symbols];
    for (long position = 0; position < text.size(); position++) {
      starts[text.getInt(position)]++;
    }
    long end = text.size();
    for (int symbol = symbols - 1; symbol >= 0; symbol--) {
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
    for (int symbol = 0; symbol < symbols; symbol++) {
      trie.add(NgramTrie.EMPTY, symbol, NgramTrie.EMPTY);
      boolean counted = order == 1 && symbol != Symbols.BEGIN;
      counts.add(counted ? sorted.end(symbol) - sorted.start(symbol) : 0);
    }
  }

  /** Afterwards each occurrence begins one symbol earlier, but still names the shorter n-gram. */
  private void extendToTheLeft() {
    Occurrences shorter = sorted;
    sorted = spare;
    spare = shorter;
    sorted.clear();
    symbolsBefore.gather(text, shorter.before, shorter.start(Symbols.BEGIN + 1), text.size());
    for (int first = Symbols.BEGIN + 1; first < symbols; first++) {
      extend(shorter, shorter.start(first), shorter.end(first));
    }
  }

  private void extend(Occurrences shorter, long start, long end) {
    for (long at = start; at < end; at++) {
      sorted.add(symbolsBefore.getInt(at), shorter.before.get(at), shorter.ngrams.get(at));
    }
  }

  private void addNgrams(int length) throws IOException {
    long start = trie.size();
    for (int first = 0; first < symbols; first++) {
      firstNgrams[first] = counts.size();
      numberRuns(first, length == order || first == Symbols.BEGIN);
    }
    long end = counts.size();
    firstNgrams[symbols] = end;
    Column.checkFits(end, "n-grams");
    trie.symbols().growTo(end);
    trie.symbols().gather(trie.symbols(), trie.suffixes(), start, end);
    trie.contexts().growTo(end);
    trie.contexts().gather(trie.contexts(), trie.suffixes(), start, end);
    long context = ends.get(length - 2) - 1;
    for (int first = 0; first < symbols; first++) {
      context = findContexts(firstNgrams[first], firstNgrams[first + 1], context);
    }
    for (long ngram = start; ngram < end; ngram++) {
      long suffix = trie.suffixes().get(ngram);
      counts.set(suffix, counts.get(suffix) + 1);
    }
  }

  /** In one bucket, each run of occurrences with the same suffix is a new n-gram. */
  private void numberRuns(int first, boolean countOccurrences) throws IOException {
    Column ngrams = sorted.ngrams;
    long end = sorted.end(first);
    for (long at = sorted.start(first); at < end; ) {
      long suffix = ngrams.get(at);
      long runStart = at;
      for (; at < end && ngrams.get(at) == suffix; at++) {
        ngrams.set(at, counts.size());
      }
      trie.suffixes().add(suffix);
      counts.add(countOccurrences ? at - runStart : 0);
    }
  }

  /**
   * So far these n-grams, which begin alike, name the context of their suffix. Where that changes,
   * their own context changes to the next in order. Returns the last context used.
   */
  private long findContexts(long start, long end, long lastContext) {
    long context = lastContext;
    long middle = -1;
    for (long ngram = start; ngram < end; ngram++) {
      if (trie.contexts().get(ngram) != middle) {
        middle = trie.contexts().get(ngram);
        context = nextContext(context);
      }
      trie.contexts().set(ngram, context);
    }
    return context;
  }

  /** Every n-gram is a context, unless nothing can follow it. */
  private long nextContext(long context) {
    for (long next = context + 1; ; next++) {
      int last = trie.symbols().getInt(next);
      if (last != Symbols.END && last != Symbols.UNKNOWN) {
        return next;
      }
    }
  }
}
