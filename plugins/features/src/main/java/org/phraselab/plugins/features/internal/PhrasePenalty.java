package org.phraselab.plugins.features.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.moses.KnownToMoses;
import org.phraselab.api.moses.MosesFeature;
import org.phraselab.api.table.PhrasePair;

/** One for each phrase, so that a negative weight favours fewer, longer phrases. */
@Extension
@ExtensionType(name = "phrase-penalty", summary = "One for each phrase.")
public final class PhrasePenalty implements PairFeature, KnownToMoses {
  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    out.add(1);
  }

  @Override
  public boolean isTrivial() {
    return true;
  }

  @Override
  public MosesFeature mosesFeature() {
    return MosesFeature.Plain.PHRASE_PENALTY;
  }

  @Override
  public double initialWeight(int score) {
    return 0.2;
  }
}
