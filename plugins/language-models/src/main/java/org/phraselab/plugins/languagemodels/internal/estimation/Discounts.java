package org.phraselab.plugins.languagemodels.internal.estimation;

import java.util.Arrays;
import java.util.Optional;
import org.phraselab.plugins.languagemodels.internal.store.Column;

/**
 * The three discounts of one order in modified Kneser-Ney smoothing (Chen and Goodman 1998):
 *
 * <pre>D(k) = k - (k + 1) Y n(k + 1) / n(k),  Y = n(1) / (n(1) + 2 n(2))</pre>
 *
 * <p>where n(k) n-grams have the count k.
 */
record Discounts(double one, double two, double more) {
  /** For text too small or too regular to estimate from. */
  static final Discounts FALLBACK = new Discounts(0.5, 1, 1.5);

  /** The discounts for a range of counts, if each comes out between 0 and its count. */
  static Optional<Discounts> estimate(Column counts, long start, long end) {
    long[] found = new long[6];
    for (long ngram = start; ngram < end; ngram++) {
      found[(int) Math.min(counts.get(ngram), 5)]++;
    }
    double[] n = Arrays.stream(found).asDoubleStream().toArray();
    double y = n[1] / (n[1] + 2 * n[2]);
    double[] discounts = new double[4];
    for (int k = 1; k <= 3; k++) {
      discounts[k] = k - (k + 1) * y * n[k + 1] / n[k];
      if (!(discounts[k] > 0 && discounts[k] <= k)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Discounts(discounts[1], discounts[2], discounts[3]));
  }

  double of(long count) {
    if (count <= 1) {
      return count == 0 ? 0 : one;
    }
    return count == 2 ? two : more;
  }
}
