package org.phraselab.testsupport;

import java.util.BitSet;
import org.phraselab.api.feature.Step;
import org.phraselab.api.feature.TranslationOption;

/** A step that answers by the definitions, from the words covered before it. */
public record PlainStep(TranslationOption option, int previousEnd, BitSet before) implements Step {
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
    return before.get(position);
  }

  @Override
  public int coveredCount() {
    return after().cardinality();
  }

  @Override
  public int firstGap() {
    return after().nextClearBit(0);
  }

  /** The words covered after it. */
  public BitSet after() {
    BitSet after = (BitSet) before.clone();
    after.set(start(), end());
    return after;
  }
}
