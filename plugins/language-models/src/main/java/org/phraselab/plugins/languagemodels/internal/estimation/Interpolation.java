package org.phraselab.plugins.languagemodels.internal.estimation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.kit.StableMath;
import org.phraselab.plugins.languagemodels.internal.store.Column;
import org.phraselab.plugins.languagemodels.internal.store.ColumnSpace;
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
  private final ColumnSpace space;

  private Interpolation(NgramCounts counted, ColumnSpace space) {
    this.space = space;
    this.trie = counted.trie();
    this.counts = counted.counts();
  }

  /**
   * Fills in the trie's scores and back-off weights, and releases the counts.
   *
   * @return the lengths whose discounts could not be estimated
   */
  public static List<Integer> smooth(NgramCounts counted, ColumnSpace space) throws IOException {
    NgramTrie trie = counted.trie();
    trie.scores().growTo(trie.size());
    trie.backoffs().growTo(trie.size());
    long predicted = counted.end(1) - counted.start(1) - 1;
    trie.scores().setFloat(NgramTrie.EMPTY, 1f / (float) predicted);
    Interpolation interpolation = new Interpolation(counted, space);
    List<Integer> fallbacks = new ArrayList<>();
    for (int length = 1; length <= counted.order(); length++) {
      long start = counted.start(length);
      long end = counted.end(length);
      Optional<Discounts> discounts = Discounts.estimate(counted.counts(), start, end);
      if (discounts.isEmpty()) {
        fallbacks.add(length);
      }
      interpolation.smoothOrder(start, end, discounts.orElse(Discounts.FALLBACK));
    }
    counted.counts().release();
    space.inPieces(0, trie.size(), interpolation::takeLogarithms);
    trie.scores().setFloat(counted.start(1) + Symbols.BEGIN, NEVER);
    return fallbacks;
  }

  private void smoothOrder(long start, long end, Discounts discounts) {
    trie.scores().gather(trie.scores(), trie.suffixes(), start, end);
    space.inPieces(
        start, end, (first, last) -> smoothRange(nextRun(first), nextRun(last), discounts));
  }

  /** The first n-gram, from this one on, whose context differs from that of the one before. */
  private long nextRun(long ngram) {
    return ngram == 1 ? ngram : trie.endOfSuccessors(trie.contexts().get(ngram - 1), ngram);
  }

  private void smoothRange(long start, long end, Discounts discounts) {
    int[] contexts = trie.contexts().read(start, end);
    int[] counted = counts.read(start, end);
    int[] scores = trie.scores().read(start, end);
    for (int first = 0, last = 0; first < contexts.length; first = last) {
      while (last < contexts.length && contexts[last] == contexts[first]) {
        last++;
      }
      double backoff = smoothContext(counted, scores, first, last, discounts);
      trie.backoffs().setFloat(Integer.toUnsignedLong(contexts[first]), log10(backoff));
    }
    trie.scores().write(start, scores, scores.length);
  }

  /** Replaces the probabilities of one context's suffixes by its own, and returns b(h). */
  private static double smoothContext(
      int[] counts, int[] probabilities, int start, int end, Discounts discounts) {
    double total = 0;
    double discounted = 0;
    for (int i = start; i < end; i++) {
      total += (double) Integer.toUnsignedLong(counts[i]);
      discounted += discounts.of(Integer.toUnsignedLong(counts[i]));
    }
    for (int i = start; i < end; i++) {
      long count = Integer.toUnsignedLong(counts[i]);
      double shorter = Float.intBitsToFloat(probabilities[i]);
      double mass = (double) count - discounts.of(count) + discounted * shorter;
      probabilities[i] = Float.floatToRawIntBits((float) (mass / total));
    }
    return discounted / total;
  }

  /** Until now the scores were plain probabilities, which the longer n-grams build on. */
  private void takeLogarithms(long start, long end) {
    int[] scores = trie.scores().read(start, end);
    for (int i = 0; i < scores.length; i++) {
      scores[i] = Float.floatToRawIntBits(log10(Float.intBitsToFloat(scores[i])));
    }
    trie.scores().write(start, scores, scores.length);
  }

  private static float log10(double probability) {
    return (float) (StableMath.log(probability) * (1 / StableMath.LN_10));
  }
}
