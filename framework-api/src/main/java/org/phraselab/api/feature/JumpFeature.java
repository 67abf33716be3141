package org.phraselab.api.feature;

/** A feature of source positions alone, scored once for all hypotheses that make the same jump. */
@FunctionalInterface
public interface JumpFeature extends Feature {
  /** Scores one jump. */
  void score(Jump jump, ScoreSink out);

  /**
   * Guesses the scores of all later jumps. The guess guides the search and is no part of the model
   * score. It must depend only on {@link Jump#end()} and on the words covered after the jump.
   */
  default void estimateRest(Jump jump, ScoreSink out) {}

  /**
   * Gives bounds on the scores of any one jump in a sentence of this length, and returns true; or
   * returns false. Exact search needs them to prove its result.
   */
  default boolean bounds(int sentenceLength, ScoreSink lower, ScoreSink upper) {
    return false;
  }
}
