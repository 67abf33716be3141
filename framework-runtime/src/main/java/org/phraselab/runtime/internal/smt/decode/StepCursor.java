package org.phraselab.runtime.internal.smt.decode;

import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.feature.Step;
import org.phraselab.api.feature.TranslationOption;

/** The one step object of a search, pointed at each jump or step in turn. */
final class StepCursor implements Step {
  private final Options options;
  private final int length;
  private int gap;
  private long mask;
  private int previousEnd;
  private int start;
  private int end;
  private int option;

  StepCursor(Options options) {
    this.options = options;
    length = options.sentence().size();
  }

  void from(Positions positions, int position) {
    gap = positions.gap(position);
    mask = positions.mask(position);
    previousEnd = positions.end(position);
  }

  void to(int spanStart, int spanEnd, int chosenOption) {
    start = spanStart;
    end = spanEnd;
    option = chosenOption;
  }

  @Override
  public TranslationOption option() {
    return options.get(option);
  }

  @Override
  public int optionIndex() {
    return option;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public int previousEnd() {
    return previousEnd;
  }

  @Override
  public int sentenceLength() {
    return length;
  }

  @Override
  public boolean wasCovered(int position) {
    return position >= 0 && Coverage.covers(gap, mask, position);
  }

  @Override
  public int coveredCount() {
    return Coverage.count(gap, mask) + end - start;
  }

  @Override
  public int firstGap() {
    return Coverage.gapAfter(gap, mask, start, end);
  }

  @Override
  public String toString() {
    return option().toString();
  }

  @Override
  public Sentence input() {
    return options.input();
  }
}
