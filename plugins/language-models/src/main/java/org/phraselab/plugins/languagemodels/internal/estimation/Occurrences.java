package org.phraselab.plugins.languagemodels.internal.estimation;

import java.io.IOException;
import org.phraselab.plugins.languagemodels.internal.store.Column;
import org.phraselab.plugins.languagemodels.internal.store.ColumnSpace;

/**
 * Places in the text, each with an n-gram, in one bucket for each first symbol. A bucket has room
 * for all occurrences of its symbol, and is filled from its start.
 */
final class Occurrences {
  /** By occurrence: the position of the symbol before it. */
  final Column before;

  /** By occurrence: its n-gram. */
  final Column ngrams;

  private final long[] starts;
  private final long[] ends;

  Occurrences(long[] bucketStarts, long size, ColumnSpace space) throws IOException {
    this.before = space.column(size);
    this.ngrams = space.column(size);
    this.starts = bucketStarts;
    this.ends = bucketStarts.clone();
  }

  long start(int symbol) {
    return starts[symbol];
  }

  long end(int symbol) {
    return ends[symbol];
  }

  void add(int symbol, long position, long ngram) {
    long at = ends[symbol]++;
    before.set(at, position - 1);
    ngrams.set(at, ngram);
  }

  void clear() {
    System.arraycopy(starts, 0, ends, 0, starts.length);
  }

  void release() {
    before.release();
    ngrams.release();
  }
}
