package org.phraselab.plugins.features.internal.order;

import java.util.function.ToDoubleFunction;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.Orientation.Evidence;
import org.phraselab.api.table.Orientation.Neighbour;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.plugins.features.internal.order.LexicalizedReordering.Smoothing;

/** The smoothed probabilities of {@link LexicalizedReordering}, from a pair's counts. */
record OrientationProbabilities(LexicalizedReordering.Settings settings)
    implements ReorderingModel.Source {
  private static final Orientation[] ORIENTATIONS = Orientation.values();

  @Override
  public void read(PhrasePair pair, float[] into, int offset) {
    int next = offset;
    Evidence evidence = settings.evidence();
    for (Neighbour neighbour : settings.direction().neighbours()) {
      double[] counts = byClass(each -> pair.orientationCount(evidence, neighbour, each));
      double[] prior =
          settings.smoothing() == Smoothing.CONSTANT
              ? new double[counts.length]
              : byClass(each -> pair.statistics().orientationCount(evidence, neighbour, each));
      double mass = counts.length * settings.pseudoCount();
      double priorTotal = sum(prior) + prior.length;
      double total = sum(counts) + mass;
      for (int i = 0; i < counts.length; i++) {
        into[next++] =
            (float) StableMath.log((counts[i] + mass * (prior[i] + 1) / priorTotal) / total);
      }
    }
  }

  private double[] byClass(ToDoubleFunction<Orientation> count) {
    double[] counts = new double[settings.orientations().names().size()];
    for (Orientation orientation : ORIENTATIONS) {
      counts[settings.orientations().classOf(orientation)] += count.applyAsDouble(orientation);
    }
    return counts;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
