package org.phraselab.plugins.features.internal.order;

import java.util.List;
import org.phraselab.api.table.Orientation.Neighbour;

/** Toward which neighbours a reordering model scores a phrase. */
public enum Directions {
  /** Toward the previous phrase. */
  BACKWARD,
  /** Toward the next phrase. */
  FORWARD,
  /** Toward both. */
  BOTH;

  List<Neighbour> neighbours() {
    return switch (this) {
      case BACKWARD -> List.of(Neighbour.PREVIOUS);
      case FORWARD -> List.of(Neighbour.NEXT);
      case BOTH -> List.of(Neighbour.PREVIOUS, Neighbour.NEXT);
    };
  }
}
