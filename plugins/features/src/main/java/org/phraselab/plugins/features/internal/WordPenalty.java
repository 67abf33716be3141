package org.phraselab.plugins.features.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.moses.KnownToMoses;
import org.phraselab.api.moses.MosesFeature;
import org.phraselab.api.table.PhrasePair;

/** Minus one for each target word, so that a negative weight favours longer translations. */
@Extension
@ExtensionType(name = "word-penalty", summary = "Minus one for each target word.")
public final class WordPenalty implements PairFeature, KnownToMoses {
  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    out.add(-pair.target().size());
  }

  @Override
  public boolean isTrivial() {
    return true;
  }

  @Override
  public MosesFeature mosesFeature() {
    return MosesFeature.Plain.WORD_PENALTY;
  }

  @Override
  public double initialWeight(int score) {
    return -1;
  }
}
