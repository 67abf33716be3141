package org.phraselab.api.align;

/** Which side an alignment model explains. Links are written source-target in both directions. */
public enum Direction {
  /**
   * Explains the target by the source: in a word-based model a target word has one link or none.
   */
  FORWARD,
  /**
   * Explains the source by the target: in a word-based model a source word has one link or none.
   */
  REVERSE
}
