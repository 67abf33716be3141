package org.phraselab.plugins.features.internal.words;

import it.unimi.dsi.fastutil.floats.FloatList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Comparator;
import java.util.Optional;

/**
 * The model of one source phrase. Its classes are its frequent translations and, last, the rest.
 *
 * @param targets each class's target key, or {@link #REST}
 * @param priors each class's probability out of context
 * @param weightKeys for each weight its cue and class as a {@link #weightKey}, ascending
 */
record Classifier(
    long source, LongList targets, FloatList priors, LongList weightKeys, FloatList weights) {
  static final int MAX_CLASSES = 256;
  static final long REST = -1;

  private static final int FEWEST_EXAMPLES = 5;
  private static final int FEWEST_OF_A_CLASS = 2;
  // Counted for the rest, so that an unseen translation has a class too.
  private static final double UNSEEN_COUNT = 0.5;

  /** A model, unless there is too little to learn from or nothing to choose between. */
  static Optional<Classifier> train(Examples examples, PhraseClassifier.Settings settings) {
    if (examples.size() < FEWEST_EXAMPLES) {
      return Optional.empty();
    }
    LongList targets = frequentTargets(examples, settings.translations());
    int rest = targets.size();
    int[] classes = new int[examples.size()];
    double[] priors = new double[rest + 1];
    priors[rest] = UNSEEN_COUNT / (classes.length + UNSEEN_COUNT);
    boolean varied = false;
    for (int example = 0; example < classes.length; example++) {
      int found = targets.indexOf(examples.targets().getLong(example));
      classes[example] = found < 0 ? rest : found;
      priors[classes[example]] += 1 / (classes.length + UNSEEN_COUNT);
      varied |= classes[example] != classes[0];
    }
    if (!varied) {
      return Optional.empty();
    }
    targets.add(REST);
    MaxentFit fit = new MaxentFit(examples.cues(), classes, priors, settings.regularization());
    return Optional.of(
        new Classifier(
            examples.source(), targets, floats(priors), fit.keys(), floats(fit.solve())));
  }

  static long weightKey(long cue, int targetClass) {
    return (cue * MAX_CLASSES) + targetClass;
  }

  static int classOf(long weightKey) {
    return (int) (weightKey % MAX_CLASSES);
  }

  private static LongList frequentTargets(Examples examples, int limit) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    examples.targets().forEach(target -> counts.addTo(target, 1));
    return LongArrayList.toList(
        counts.long2IntEntrySet().stream()
            .filter(entry -> entry.getIntValue() >= FEWEST_OF_A_CLASS)
            .sorted(
                Comparator.comparingInt(Long2IntMap.Entry::getIntValue)
                    .reversed()
                    .thenComparingLong(Long2IntMap.Entry::getLongKey))
            .limit(limit)
            .mapToLong(Long2IntMap.Entry::getLongKey));
  }

  private static FloatList floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return FloatList.of(floats);
  }
}
