package org.phraselab.plugins.features.internal.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
}
