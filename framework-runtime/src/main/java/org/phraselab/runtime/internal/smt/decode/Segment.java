package org.phraselab.runtime.internal.smt.decode;

import org.jspecify.annotations.Nullable;
import org.phraselab.api.table.PhrasePair;

/** One phrase of a translation. The translations of an n-best list share their segments. */
public final class Segment {
  private final int start;
  private final Choice choice;
  private final String[] words;
  private final double modelScore;
  private final int rejections;
  private final @Nullable ScoreVector scores;

  /** The words are those of the choice's target. */
  Segment(
      int start,
      Choice choice,
      String[] words,
      double modelScore,
      int rejections,
      @Nullable ScoreVector scores) {
    this.start = start;
    this.choice = choice;
    this.words = words;
    this.modelScore = modelScore;
    this.rejections = rejections;
    this.scores = scores;
  }

  /** The first source word. */
  public int start() {
    return start;
  }

  /** The position after the last source word. */
  public int end() {
    return start + pair().source().size();
  }

  public PhrasePair pair() {
    return choice.pair();
  }

  /** What it adds to the model score; the last phrase's includes the sentence's end. */
  public double modelScore() {
    return modelScore;
  }

  /** Its unweighted scores, if they were asked for. */
  public @Nullable ScoreVector scores() {
    return scores;
  }

  Choice choice() {
    return choice;
  }

  /** The target words, which nobody may change. */
  String[] words() {
    return words;
  }

  /** How often features rejected it. The model score leaves that out. */
  int rejections() {
    return rejections;
  }
}
