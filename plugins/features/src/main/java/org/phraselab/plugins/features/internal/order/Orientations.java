package org.phraselab.plugins.features.internal.order;

import java.util.List;
import org.phraselab.api.table.Orientation;

/** How finely a reordering model tells orientations apart. */
public enum Orientations {
  /** Monotone, swap, discontinuous. */
  MSD,
  /** Monotone, swap, discontinuous to the left, discontinuous to the right. */
  MSLR,
  /** Monotone or not. */
  MONOTONICITY;

  List<String> names() {
    return switch (this) {
      case MSD -> List.of("monotone", "swap", "discontinuous");
      case MSLR -> List.of("monotone", "swap", "left", "right");
      case MONOTONICITY -> List.of("monotone", "other");
    };
  }

  /** The orientation's place among the names: the last name takes all that remain. */
  @SuppressWarnings("EnumOrdinal")
  int classOf(Orientation orientation) {
    return Math.min(orientation.ordinal(), names().size() - 1);
  }
}
