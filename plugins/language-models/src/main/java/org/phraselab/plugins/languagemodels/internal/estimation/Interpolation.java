package org.phraselab.plugins.languagemodels.internal.estimation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.kit.StableMath;
import org.phraselab.plugins.languagemodels.internal.store.Column;
import org.phraselab.plugins.languagemodels.internal.store.NgramTrie;
import org.phraselab.plugins.languagemodels.internal.store.Symbols;

/**
 * Interpolated modified Kneser-Ney smoothing (Chen and Goodman 1998), with the conventions of
 * Heafield et al. (2013):
 *
 * <pre>
 * p(w | h) = (c(h w) - D(c(h w))) / c(h) + b(h) p(w | h without its first)
 * b(h)     = sum over w of D(c(h w)) / c(h),   c(h) = sum over w of c(h w)
 * </pre>
 *
 * <p>Below the unigrams lies a uniform distribution over the words, the end and the unknown word.
 */
public final class Interpolation {
  // The start of a sentence is never predicted. ARPA files say so with this score.
  private static final float NEVER = -99;

  private final NgramTrie trie;
  private final Column counts;

  private Interpolation(NgramCounts counted) {
    this.trie = counted.trie();
    this.counts = counted.counts();
  }

  /**
   * Fills in the trie's scores and back-off weights, and releases the counts.
   *
   * @return the lengths whose discounts could not be estimated
   */
  public static List<Integer> smooth(NgramCounts counted) throws IOException {
    NgramTrie trie = counted.trie();
    trie.scores().growTo(trie.size());
    trie.backoffs().growTo(trie.size());
    long predicted = counted.end(1) - counted.start(1) - 1;
    trie.scores().setFloat(NgramTrie.EMPTY, 1f / (float) predicted);
    Interpolation interpolation = new Interpolation(counted);
    List<Integer> fallbacks = new ArrayList<>();
    for (int length = 1; length <= counted.order(); length++) {
      long start = counted.start(length);
      long end = counted.end(length);
      Optional<Discounts> discounts = Discounts.estimate(counted.counts(), start, end);
      if (discounts.isEmpty()) {
        fallbacks.add(length);
      }
      interpolation.smoothRange(start, end, discounts.orElse(Discounts.FALLBACK));
    }
    counted.counts().release();
    interpolation.takeLogarithms();
    trie.scores().setFloat(counted.start(1) + Symbols.BEGIN, NEVER);
    return fallbacks;
  }

  private void smoothRange(long start, long end, Discounts discounts) {
    for (long first = start; first < end; ) {
      first = smoothContext(first, discounts);
    }
  }

  /** Smooths the n-grams that share a context with the first, and returns the one after them. */
  private long smoothContext(long first, Discounts discounts) {
    long context = trie.contexts().get(first);
    long end = trie.endOfSuccessors(context, first);
    double total = 0;
    double discounted = 0;
    for (long ngram = first; ngram < end; ngram++) {
      total += (double) counts.get(ngram);
      discounted += discounts.of(counts.get(ngram));
    }
    trie.backoffs().setFloat(context, log10(discounted / total));
    for (long ngram = first; ngram < end; ngram++) {
      long count = counts.get(ngram);
      double shorter = trie.scores().getFloat(trie.suffixes().get(ngram));
      double mass = (double) count - discounts.of(count) + discounted * shorter;
      trie.scores().setFloat(ngram, (float) (mass / total));
    }
    return end;
  }

  /** Until now the scores were plain probabilities, which the longer n-grams build on. */
  private void takeLogarithms() {
    for (long ngram = 0; ngram < trie.size(); ngram++) {
      trie.scores().setFloat(ngram, log10(trie.scores().getFloat(ngram)));
    }
  }

  private static float log10(double probability) {
    return (float) (StableMath.log(probability) * (1 / StableMath.LN_10));
  }
}
