package org.phraselab.plugins.features.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.TableStatistics;
import org.phraselab.plugins.features.internal.order.LexicalizedReordering.Settings;
import org.phraselab.plugins.features.internal.order.LexicalizedReordering.Smoothing;

class OrientationProbabilitiesTest {
  /** A table with 97 occurrences, all in one orientation. */
  private record Always(Orientation only) implements TableStatistics {
    @Override
    public double orientationCount(
        Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation each) {
      return each == only ? 97 : 0;
    }
  }

  private record Uncounted(Phrase source, Phrase target, Links links, TableStatistics statistics)
      implements PhrasePair {}

  @Test
  void eachPairIsSmoothedTowardItsOwnTable() {
    OrientationProbabilities probabilities =
        new OrientationProbabilities(
            new Settings(
                Orientation.Evidence.WORD,
                Orientations.MSD,
                Directions.BOTH,
                Smoothing.OVERALL,
                1));

    assertThat(monotone(probabilities, Orientation.MONOTONE)).isCloseTo(0.98, within(1e-6));
    assertThat(monotone(probabilities, Orientation.SWAP)).isCloseTo(0.01, within(1e-6));
    assertThat(monotone(probabilities, Orientation.MONOTONE)).isCloseTo(0.98, within(1e-6));
  }

  private static double monotone(OrientationProbabilities probabilities, Orientation usual) {
    Phrase word = Phrase.parse("w");
    float[] row = new float[6];
    probabilities.read(new Uncounted(word, word, Links.NONE, new Always(usual)), row, 0);
    return Math.exp(row[0]);
  }
}
