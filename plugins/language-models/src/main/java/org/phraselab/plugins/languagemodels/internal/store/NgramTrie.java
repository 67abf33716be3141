package org.phraselab.plugins.languagemodels.internal.store;

import java.io.IOException;

/**
 * Numbered n-grams, one column per property. Number 0 is the empty n-gram. With each n-gram, its
 * context and its suffix are there too, and have lower numbers.
 *
 * @param contexts the n-gram without its last symbol
 * @param symbols its last symbol
 * @param suffixes the n-gram without its first symbol
 * @param scores log10 of the probability of the last symbol after the context
 * @param backoffs log10 of the back-off weight of the n-gram as a context
 */
public record NgramTrie(
    Column contexts, Column symbols, Column suffixes, Column scores, Column backoffs) {
  /** The number of the empty n-gram. */
  public static final long EMPTY = 0;

  /** A trie of the empty n-gram alone. */
  public static NgramTrie in(ColumnSpace space) throws IOException {
    return new NgramTrie(
        space.column(1), space.column(1), space.column(1), space.column(1), space.column(1));
  }

  /** The number of n-grams. */
  public long size() {
    return contexts.size();
  }

  /** Adds an n-gram and returns its number. */
  public long add(long context, int symbol, long suffix) throws IOException {
    long ngram = size();
    Column.checkFits(ngram + 1, "n-grams");
    contexts.add(context);
    symbols.add(symbol);
    suffixes.add(suffix);
    return ngram;
  }

  /** The number after the run of n-grams, from {@code first} on, that have this context. */
  public long endOfSuccessors(long context, long first) {
    long end = first;
    while (end < size() && contexts.get(end) == context) {
      end++;
    }
    return end;
  }

  /** Gives the room of all columns back. */
  public void release() {
    contexts.release();
    symbols.release();
    suffixes.release();
    scores.release();
    backoffs.release();
  }
}
