package org.phraselab.runtime.internal.lab.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.ArithmeticUtils;
import org.phraselab.runtime.internal.smt.evaluate.Statistics;

/**
 * Approximate randomization across seeds (Clark et al. 2011, "Better hypothesis testing for
 * statistical machine translation: controlling for optimizer instability").
 *
 * <p>The statistic is |mean score of A - mean score of B|, each mean over the system's seeds. A
 * trial swaps each sentence's translations between the systems with probability 1/2, and p = (1 +
 * trials whose statistic is at least the observed one) / (1 + trials).
 *
 * <p>A sentence is swapped in all seeds at once. A system's seeds mostly agree, so swapping them
 * one by one would count the same evidence several times, and call far too many ties significant.
 */
final class Randomization {
  /** Rounding must not make a trial that equals the observed difference fall short of it. */
  private static final double TOLERANCE = 1e-9;

  private static final int STREAM = -1;

  private final int trials;
  private final RandomSubsets swaps;
  private final ToDoubleFunction<double[]> formula;
  private final List<Swappable> reference;

  Randomization(Resampling resampling, Sample reference) {
    trials = resampling.trials();
    swaps = new RandomSubsets(reference.sentences(), trials, resampling.random(STREAM));
    formula = reference.formula();
    this.reference = swappable(reference);
  }

  /** The two-sided p-value of a system against the reference. Threads may call it at once. */
  double p(Sample sample) {
    List<Swappable> other = swappable(sample);
    // Pairing the runs round and round gives each the same weight when their numbers differ.
    int pairs = ArithmeticUtils.lcm(reference.size(), other.size());
    double observed = 0;
    double[] shuffled = new double[trials];
    for (int pair = 0; pair < pairs; pair++) {
      Swappable a = reference.get(pair % reference.size());
      Swappable b = other.get(pair % other.size());
      observed += formula.applyAsDouble(a.total) - formula.applyAsDouble(b.total);
      addDifferences(a, b, shuffled);
    }
    int asLarge = 0;
    for (double difference : shuffled) {
      asLarge += Math.abs(difference) >= Math.abs(observed) - TOLERANCE ? 1 : 0;
    }
    return (1.0 + asLarge) / (1.0 + trials);
  }

  private void addDifferences(Swappable a, Swappable b, double[] differences) {
    double[] left = new double[a.total.length];
    double[] right = new double[a.total.length];
    for (int trial = 0; trial < trials; trial++) {
      for (int column = 0; column < left.length; column++) {
        double moved = b.swapped[column][trial] - a.swapped[column][trial];
        left[column] = a.total[column] + moved;
        right[column] = b.total[column] - moved;
      }
      differences[trial] += formula.applyAsDouble(left) - formula.applyAsDouble(right);
    }
  }

  private List<Swappable> swappable(Sample sample) {
    return sample.seeds().stream().map(statistics -> new Swappable(statistics, swaps)).toList();
  }

  /** One run's statistics: of the whole set, and of the sentences that each trial swaps. */
  private static final class Swappable {
    final double[] total;
    final double[][] swapped;

    Swappable(Statistics statistics, RandomSubsets swaps) {
      total = statistics.total();
      swapped = new double[total.length][];
      for (int column = 0; column < total.length; column++) {
        swapped[column] = swaps.sums(statistics.column(column));
      }
    }
  }
}
