package org.phraselab.api.moses;

import java.util.function.Function;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.table.PhrasePair;

/** One of Moses' features, with the data that it reads. */
public sealed interface MosesFeature {
  /** The features that read nothing. */
  enum Plain implements MosesFeature {
    /** Minus one for each target word. */
    WORD_PENALTY,
    /** One for each phrase. */
    PHRASE_PENALTY,
    /** Minus the source words jumped over. */
    DISTORTION
  }

  /** The natural logarithm of the target words' probability under this model. */
  record TargetNgrams(NgramModel model) implements MosesFeature {}

  /**
   * Lexicalized reordering.
   *
   * @param type in Moses' words, such as {@code wbe-msd-bidirectional-fe}
   * @param scores gives the natural logarithms of a pair's probabilities; threads share it
   */
  record Reordering(String type, Function<PhrasePair, float[]> scores) implements MosesFeature {}
}
