package org.phraselab.api.testing;

import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.feature.Step;
import org.phraselab.api.feature.TranslationOption;

/**
 * A step in a sentence of fewer than 32 words.
 *
 * @param before the words covered before it, as bits
 */
record SampleStep(TranslationOption option, int before, int previousEnd) implements Step {
  static int bits(TranslationOption option) {
    return (1 << option.end()) - (1 << option.start());
  }

  /** The words covered after it, as bits. */
  int after() {
    return before | bits(option);
  }

  @Override
  public Sentence input() {
    return option.input();
  }

  @Override
  public int start() {
    return option.start();
  }

  @Override
  public int end() {
    return option.end();
  }

  @Override
  public int sentenceLength() {
    return option.sentence().size();
  }

  @Override
  public boolean wasCovered(int position) {
    return ((before >> position) & 1) != 0;
  }

  @Override
  public int coveredCount() {
    return Integer.bitCount(after());
  }

  @Override
  public int firstGap() {
    return Integer.numberOfTrailingZeros(~after());
  }

  @Override
  public String toString() {
    return option.toString();
  }
}
