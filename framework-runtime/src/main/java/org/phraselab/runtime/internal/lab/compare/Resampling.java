package org.phraselab.runtime.internal.lab.compare;

import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;
import org.phraselab.runtime.internal.lab.compare.Result.Difference;

/**
 * How much random sampling a comparison does, and from which seed.
 *
 * @param resamples test sets drawn for an interval
 * @param trials shuffles for a p-value, which is at least 1 / (trials + 1)
 */
public record Resampling(int resamples, int trials, int seed) {
  /** What {@code run} uses, and {@code compare} unless told otherwise. */
  public static final Resampling DEFAULT = new Resampling(1000, 5000, 12345);

  /** The most resamples or trials. */
  public static final int MOST = 100_000;

  /** Trials for each comparison that let Holm's p get down to 0.01. */
  private static final int TRIALS_A_COMPARISON = 100;

  /** Whether, after Holm's correction for so many comparisons, any can be significant. */
  boolean suffices(int comparisons) {
    return comparisons * (1.0 / (trials + 1.0)) < Difference.LEVEL;
  }

  /** With more trials if these cannot show that one of so many systems differs from the first. */
  public Resampling enoughFor(int systems) {
    return suffices(systems - 1)
        ? this
        : new Resampling(resamples, Math.min(MOST, TRIALS_A_COMPARISON * (systems - 1)), seed);
  }

  /** The random numbers of one piece of work, whichever thread does it. */
  RandomGenerator random(int stream) {
    return new MersenneTwister(new int[] {seed, stream});
  }

  String signature() {
    return "bs:" + resamples + "|ar:" + trials + "|seed:" + seed;
  }
}
