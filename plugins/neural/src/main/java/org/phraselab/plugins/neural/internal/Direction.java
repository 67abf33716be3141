package org.phraselab.plugins.neural.internal;

/** What a model predicts, and in which order. */
public enum Direction {
  /** The target from the source, first word first. */
  LEFT_TO_RIGHT,
  /** The target from the source, last word first. */
  RIGHT_TO_LEFT,
  /** The source from the target. */
  TARGET_TO_SOURCE
}
