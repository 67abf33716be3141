package org.phraselab.plugins.features.internal.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.phraselab.api.moses.MosesFeature;
import org.phraselab.api.table.Orientation.Neighbour;
import org.phraselab.api.table.PhrasePair;

/**
 * What a lexicalized reordering feature scores: for each neighbour, one log probability for each
 * class of orientation.
 */
record ReorderingModel(
    Orientations orientations, Directions directions, boolean hierarchical, Source source) {
  static final double INITIAL_WEIGHT = 0.3;

  /** Where the probabilities come from. */
  interface Source {
    /** Writes the pair's log probabilities, in the order of the scores, from {@code offset} on. */
    void read(PhrasePair pair, float[] into, int offset);
  }

  List<String> scoreNames() {
    List<String> names = new ArrayList<>();
    for (Neighbour neighbour : directions.neighbours()) {
      for (String name : orientations.names()) {
        names.add(neighbour.name().toLowerCase(Locale.ROOT) + "-" + name);
      }
    }
    return names;
  }

  MosesFeature mosesFeature() {
    String direction = directions == Directions.BOTH ? "bidirectional" : directions.name();
    String type =
        String.join("-", hierarchical ? "hier" : "wbe", orientations.name(), direction, "fe");
    int width = scoreNames().size();
    return new MosesFeature.Reordering(
        type.toLowerCase(Locale.ROOT),
        pair -> {
          float[] scores = new float[width];
          source.read(pair, scores, 0);
          return scores;
        });
  }
}
