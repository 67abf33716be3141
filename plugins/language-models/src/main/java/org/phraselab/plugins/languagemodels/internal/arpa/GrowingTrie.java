package org.phraselab.plugins.languagemodels.internal.arpa;

import java.io.IOException;
import org.phraselab.plugins.languagemodels.internal.store.Column;
import org.phraselab.plugins.languagemodels.internal.store.ColumnSpace;
import org.phraselab.plugins.languagemodels.internal.store.NgramTrie;
import org.phraselab.plugins.languagemodels.internal.store.Symbols;

/**
 * Collects n-grams, shorter ones first but otherwise in any order. A context or suffix that pruning
 * has left out is put back with the score that backing off gives it, which changes no probability.
 */
final class GrowingTrie {
  /** The score of an unknown word in a model that gives it none, as in KenLM. */
  static final float DEFAULT_UNKNOWN = -100;

  private static final long NONE = NgramTrie.EMPTY;

  private final ColumnSpace space;
  private final NgramTrie trie;
  private final NgramIndex index;

  GrowingTrie(ColumnSpace space) throws IOException {
    this.space = space;
    this.trie = NgramTrie.in(space);
    this.index = new NgramIndex(space);
  }

  boolean hasUnigram(int symbol) {
    return index.get(NgramTrie.EMPTY, symbol) != NONE;
  }

  /** Adds an n-gram and returns true, or returns false if it is there already. */
  boolean add(long context, int symbol, float score, float backoff) throws IOException {
    if (index.get(context, symbol) != NONE) {
      return false;
    }
    insert(context, symbol, suffix(context, symbol), score, backoff);
    return true;
  }

  /** The number of an n-gram, which is filled in if it is missing. */
  long require(long context, int symbol) throws IOException {
    long ngram = index.get(context, symbol);
    if (ngram != NONE) {
      return ngram;
    }
    float score = context == NgramTrie.EMPTY ? unknownScore() : backedOff(context, symbol);
    return insert(context, symbol, suffix(context, symbol), score, 0);
  }

  /** The score that backing off from a context, which is not the empty one, gives a symbol. */
  float backedOff(long context, int symbol) throws IOException {
    long suffix = suffix(context, symbol);
    return trie.backoffs().getFloat(context) + trie.scores().getFloat(suffix);
  }

  /** The n-grams sorted by context. This object is used up afterwards. */
  NgramTrie sortedByContext() throws IOException {
    index.release();
    Column firstSuccessors = space.column(trie.size());
    Column siblings = space.column(trie.size());
    for (long ngram = trie.size() - 1; ngram > 0; ngram--) {
      long context = trie.contexts().get(ngram);
      siblings.set(ngram, firstSuccessors.get(context));
      firstSuccessors.set(context, ngram);
    }
    NgramTrie sorted = NgramTrie.in(space);
    Column oldNumbers = space.column(1);
    Column newNumbers = space.column(trie.size());
    for (long context = 0; context < sorted.size(); context++) {
      long first = firstSuccessors.get(oldNumbers.get(context));
      for (long old = first; old != NONE; old = siblings.get(old)) {
        long suffix = newNumbers.get(trie.suffixes().get(old));
        newNumbers.set(old, sorted.add(context, trie.symbols().getInt(old), suffix));
        oldNumbers.add(old);
        sorted.scores().addFloat(trie.scores().getFloat(old));
        sorted.backoffs().addFloat(trie.backoffs().getFloat(old));
      }
    }
    trie.release();
    firstSuccessors.release();
    siblings.release();
    oldNumbers.release();
    newNumbers.release();
    return sorted;
  }

  private long suffix(long context, int symbol) throws IOException {
    return context == NgramTrie.EMPTY
        ? NgramTrie.EMPTY
        : require(trie.suffixes().get(context), symbol);
  }

  private float unknownScore() {
    long unknown = index.get(NgramTrie.EMPTY, Symbols.UNKNOWN);
    return unknown == NONE ? DEFAULT_UNKNOWN : trie.scores().getFloat(unknown);
  }

  private long insert(long context, int symbol, long suffix, float score, float backoff)
      throws IOException {
    long ngram = trie.add(context, symbol, suffix);
    trie.scores().addFloat(score);
    trie.backoffs().addFloat(backoff);
    index.put(context, symbol, ngram);
    return ngram;
  }
}
