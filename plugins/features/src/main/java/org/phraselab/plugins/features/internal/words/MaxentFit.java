package org.phraselab.plugins.features.internal.words;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.kit.StableMath;

/**
 * Maximizes the sum of log p(class | cues) - r |w|^2 / 2 by coordinate descent (Huang et al. 2010):
 * for one weight at a time, w += (observed - expected - r w) / (variance + r). There is a weight
 * for each cue and class that occur together.
 */
final class MaxentFit {
  private static final int MAX_SWEEPS = 10;
  private static final double SETTLED = 0.01;
  // A Newton step no longer than this cannot lower the objective.
  private static final double MAX_STEP = 1;

  private record Weight(int targetClass, int observed, IntArrayList examplesWithCue) {}

  private final double regularization;
  private final List<Weight> weights = new ArrayList<>();
  private final LongList keys = new LongArrayList();
  // The probabilities before normalizing, by class and then example, and each example's sum.
  private final double[][] masses;
  private final double[] totals;

  /**
   * A fit that starts from the priors, which sum to 1.
   *
   * @param cues each example's cues in turn, equally many for all
   */
  MaxentFit(LongList cues, int[] classes, double[] priors, double regularization) {
    this.regularization = regularization;
    masses = new double[priors.length][classes.length];
    for (int targetClass = 0; targetClass < priors.length; targetClass++) {
      Arrays.fill(masses[targetClass], priors[targetClass]);
    }
    totals = new double[classes.length];
    Arrays.fill(totals, 1);
    Long2ObjectOpenHashMap<IntArrayList> examplesByCue = new Long2ObjectOpenHashMap<>();
    int cuesEach = cues.size() / classes.length;
    for (int i = 0; i < cues.size(); i++) {
      examplesByCue.computeIfAbsent(cues.getLong(i), cue -> new IntArrayList(2)).add(i / cuesEach);
    }
    long[] distinct = examplesByCue.keySet().toLongArray();
    Arrays.sort(distinct);
    for (long cue : distinct) {
      addWeights(cue, examplesByCue.get(cue), classes);
    }
  }

  /** The {@link Classifier#weightKey} of each weight, ascending. */
  LongList keys() {
    return keys;
  }

  double[] solve() {
    double[] values = new double[weights.size()];
    double longestStep = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MAX_SWEEPS && longestStep > SETTLED; sweep++) {
      longestStep = 0;
      for (int i = 0; i < values.length; i++) {
        double step = newtonStep(weights.get(i), values[i]);
        move(weights.get(i), step);
        values[i] += step;
        longestStep = Math.max(longestStep, Math.abs(step));
      }
    }
    return values;
  }

  private void addWeights(long cue, IntArrayList examples, int[] classes) {
    int[] observed = new int[masses.length];
    for (int i = 0; i < examples.size(); i++) {
      observed[classes[examples.getInt(i)]]++;
    }
    for (int targetClass = 0; targetClass < observed.length; targetClass++) {
      if (observed[targetClass] > 0) {
        weights.add(new Weight(targetClass, observed[targetClass], examples));
        keys.add(Classifier.weightKey(cue, targetClass));
      }
    }
  }

  private double newtonStep(Weight weight, double value) {
    double[] mass = masses[weight.targetClass()];
    double expected = 0;
    double variance = 0;
    for (int i = 0; i < weight.examplesWithCue().size(); i++) {
      int example = weight.examplesWithCue().getInt(i);
      double probability = mass[example] / totals[example];
      expected += probability;
      variance += probability * (1 - probability);
    }
    double slope = weight.observed() - expected - (regularization * value);
    return Math.max(-MAX_STEP, Math.min(MAX_STEP, slope / (variance + regularization)));
  }

  private void move(Weight weight, double step) {
    double[] mass = masses[weight.targetClass()];
    double growth = StableMath.exp(step) - 1;
    for (int i = 0; i < weight.examplesWithCue().size(); i++) {
      int example = weight.examplesWithCue().getInt(i);
      double change = growth * mass[example];
      mass[example] += change;
      totals[example] += change;
    }
  }
}
