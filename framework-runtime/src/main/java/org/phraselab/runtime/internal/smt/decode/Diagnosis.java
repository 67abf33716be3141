package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import java.util.Optional;

/**
 * Why the decoder did not give a reference.
 *
 * @param best what the decoder gave, with scores
 * @param forced the best derivation of the reference, with scores, if it has one
 * @param uncovered the reference's words that no option can produce at their place
 */
public record Diagnosis(
    Verdict verdict, Translation best, Optional<Translation> forced, List<String> uncovered) {
  /** The possible findings. */
  public enum Verdict {
    /** The decoder gave the reference. */
    CORRECT,
    /** The reference scores higher than what the search found. */
    SEARCH_ERROR,
    /** The reference can be derived, but the model prefers something else. */
    MODEL_ERROR,
    /** No derivation within the table limit and the distortion limit spells the reference. */
    UNREACHABLE
  }
}
