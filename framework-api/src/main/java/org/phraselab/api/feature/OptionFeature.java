package org.phraselab.api.feature;

/** A feature of a phrase pair at its place in the source sentence. */
@FunctionalInterface
public interface OptionFeature extends Feature {
  /** Scores one option. */
  void score(TranslationOption option, ScoreSink out);
}
