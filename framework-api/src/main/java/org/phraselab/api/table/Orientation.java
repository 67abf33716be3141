package org.phraselab.api.table;

/** Where a phrase's source words lie, seen from those of the phrase before it in the target. */
public enum Orientation {
  /** Directly after them. */
  MONOTONE,
  /** Directly before them. */
  SWAP,
  /** Further to the left. */
  DISCONTINUOUS_LEFT,
  /** Further to the right. */
  DISCONTINUOUS_RIGHT;

  /** Which two phrases an orientation relates, in target order. */
  public enum Neighbour {
    /** The phrase before, and this one. */
    PREVIOUS,
    /** This phrase, and the one after. */
    NEXT
  }

  /** What stands for the neighbour when orientations are counted in training. */
  public enum Evidence {
    /** A word link at the pair's corner. */
    WORD,
    /** A phrase pair within the length limit that touches the corner. */
    PHRASE,
    /** A consistent block of any length that touches the corner (Galley and Manning 2008). */
    HIERARCHICAL
  }
}
