package org.phraselab.runtime.internal.lab.compare;

import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;

/**
 * How much random sampling a comparison does, and from which seed.
 *
 * @param resamples test sets drawn for an interval
 * @param trials shuffles for a p-value, which is at least 1 / (trials + 1)
 */
public record Resampling(int resamples, int trials, int seed) {
  /** What {@code run} uses, and {@code compare} unless told otherwise. */
  public static final Resampling DEFAULT = new Resampling(1000, 5000, 12345);

  /** The random numbers of one piece of work, whichever thread does it. */
  RandomGenerator random(int stream) {
    return new MersenneTwister(new int[] {seed, stream});
  }

  String signature() {
    return "bs:" + resamples + "|ar:" + trials + "|seed:" + seed;
  }
}
