package org.phraselab.plugins.languagemodels.internal.arpa;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import org.phraselab.plugins.languagemodels.internal.store.Column;
import org.phraselab.plugins.languagemodels.internal.store.ColumnSpace;
import org.phraselab.plugins.languagemodels.internal.store.NgramTrie;

/** A hash table from a context and a last symbol to the number of their n-gram. */
final class NgramIndex {
  private static final int NGRAM = 0;
  private static final int CONTEXT = 1;
  private static final int SYMBOL = 2;
  private static final int STRIDE = 3;

  private final ColumnSpace space;
  private long capacity = 1 << 10;
  private long size;
  private Column slots;

  NgramIndex(ColumnSpace space) throws IOException {
    this.space = space;
    this.slots = space.column(STRIDE * capacity);
  }

  /** The n-gram's number, or that of the empty n-gram if it is not there. */
  long get(long context, int symbol) {
    return slots.get(find(context, symbol) + NGRAM);
  }

  /** Adds an n-gram that is not there yet. */
  void put(long context, int symbol, long ngram) throws IOException {
    if (3 * ++size > 2 * capacity) {
      grow();
    }
    fill(context, symbol, ngram);
  }

  void release() {
    slots.release();
  }

  private void grow() throws IOException {
    Column old = slots;
    capacity *= 2;
    slots = space.column(STRIDE * capacity);
    for (long at = 0; at < old.size(); at += STRIDE) {
      if (old.get(at + NGRAM) != NgramTrie.EMPTY) {
        fill(old.get(at + CONTEXT), old.getInt(at + SYMBOL), old.get(at + NGRAM));
      }
    }
    old.release();
  }

  private void fill(long context, int symbol, long ngram) {
    long at = find(context, symbol);
    slots.set(at + NGRAM, ngram);
    slots.set(at + CONTEXT, context);
    slots.set(at + SYMBOL, symbol);
  }

  /** Where the n-gram's slot begins, or the free one where it belongs. */
  private long find(long context, int symbol) {
    for (long slot = HashCommon.murmurHash3((context << 32) | symbol); ; slot++) {
      long at = STRIDE * (slot & (capacity - 1));
      if (slots.get(at + NGRAM) == NgramTrie.EMPTY
          || (slots.get(at + CONTEXT) == context && slots.getInt(at + SYMBOL) == symbol)) {
        return at;
      }
    }
  }
}
