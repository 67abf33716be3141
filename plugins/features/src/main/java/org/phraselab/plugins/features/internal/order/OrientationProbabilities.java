package org.phraselab.plugins.features.internal.order;

import java.util.Arrays;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.table.Orientation;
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
    int classes = settings.orientations().names().size();
    double mass = classes * settings.pseudoCount();
    double[] counts = new double[classes];
    double[] prior = new double[classes];
    for (Neighbour neighbour : settings.direction().neighbours()) {
      Arrays.fill(counts, 0);
      Arrays.fill(prior, 0);
      for (Orientation each : ORIENTATIONS) {
        int place = settings.orientations().classOf(each);
        counts[place] += pair.orientationCount(settings.evidence(), neighbour, each);
        if (settings.smoothing() != Smoothing.CONSTANT) {
          prior[place] += pair.statistics().orientationCount(settings.evidence(), neighbour, each);
        }
      }
      double priorTotal = sum(prior) + classes;
      double total = sum(counts) + mass;
      for (int i = 0; i < classes; i++) {
        into[next++] =
            (float) StableMath.log((counts[i] + mass * (prior[i] + 1) / priorTotal) / total);
      }
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
