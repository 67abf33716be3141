package org.phraselab.plugins.features.internal.order;

import java.util.List;
import org.phraselab.api.table.Orientation;

/** How finely a reordering model tells orientations apart. */
public enum Orientations {
  /** Monotone, swap, discontinuous. */
  MSD("monotone", "swap", "discontinuous"),
  /** Monotone, swap, discontinuous to the left, discontinuous to the right. */
  MSLR("monotone", "swap", "left", "right"),
  /** Monotone or not. */
  MONOTONICITY("monotone", "other");

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> names;

  Orientations(String... names) {
    this.names = List.of(names);
  }

  List<String> names() {
    return names;
  }

  /** The orientation's place among the names: the last name takes all that remain. */
  @SuppressWarnings("EnumOrdinal")
  int classOf(Orientation orientation) {
    return Math.min(orientation.ordinal(), names().size() - 1);
  }
}
