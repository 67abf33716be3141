package org.phraselab.plugins.features.internal.order;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.Orientation.Neighbour;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.TableStatistics;
import org.phraselab.plugins.features.internal.order.LexicalizedReordering.Smoothing;

/**
 * The smoothed probabilities of {@link LexicalizedReordering}, from a pair's counts. For one
 * thread.
 */
final class OrientationProbabilities implements ReorderingModel.Source {
  private static final Orientation[] ORIENTATIONS = Orientation.values();

  private final LexicalizedReordering.Settings settings;
  private final List<Neighbour> neighbours;
  private final double mass;
  private final double[] counts;
  // What smoothing adds to each count in a row, for the table whose pair was read last.
  private final double[] pseudoCounts;
  private @Nullable TableStatistics table;

  OrientationProbabilities(LexicalizedReordering.Settings settings) {
    this.settings = settings;
    neighbours = settings.direction().neighbours();
    counts = new double[settings.orientations().names().size()];
    mass = counts.length * settings.pseudoCount();
    pseudoCounts = new double[neighbours.size() * counts.length];
  }

  @Override
  public void read(PhrasePair pair, float[] into, int offset) {
    TableStatistics statistics =
        settings.smoothing() == Smoothing.CONSTANT ? TableStatistics.EMPTY : pair.statistics();
    if (!statistics.equals(table)) {
      smoothToward(statistics);
    }
    int next = 0;
    for (Neighbour neighbour : neighbours) {
      Arrays.fill(counts, 0);
      for (Orientation each : ORIENTATIONS) {
        counts[settings.orientations().classOf(each)] +=
            pair.orientationCount(settings.evidence(), neighbour, each);
      }
      double total = sum(counts) + mass;
      for (double count : counts) {
        into[offset + next] = (float) StableMath.log((count + pseudoCounts[next]) / total);
        next++;
      }
    }
  }

  private void smoothToward(TableStatistics statistics) {
    table = null;
    int next = 0;
    for (Neighbour neighbour : neighbours) {
      double[] prior = new double[counts.length];
      for (Orientation each : ORIENTATIONS) {
        prior[settings.orientations().classOf(each)] +=
            statistics.orientationCount(settings.evidence(), neighbour, each);
      }
      double total = sum(prior) + prior.length;
      for (double count : prior) {
        pseudoCounts[next++] = mass * (count + 1) / total;
      }
    }
    table = statistics;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
