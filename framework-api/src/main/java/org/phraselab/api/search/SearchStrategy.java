package org.phraselab.api.search;

import java.util.Map;
import org.phraselab.api.Component;
import org.phraselab.api.Experimental;

/** Chooses which hypotheses to build. Threads share it, each with its own problem. */
public interface SearchStrategy extends Component {
  /** The greatest distortion limit, which also stands in for "no limit". */
  int MAX_DISTORTION = 64;

  /** What a search knows about its result. */
  enum Outcome {
    /** No derivation within the distortion limit scores higher. */
    OPTIMAL,
    /** A better one may exist. */
    UNPROVEN
  }

  /**
   * The longest jump allowed, to a phrase and from it back to the first untranslated word: 0 for
   * monotone translation, and {@link #MAX_DISTORTION} if negative.
   */
  default int distortionLimit() {
    return 6;
  }

  /**
   * The search that tuning uses unless the config gives {@code tuner.search}. Tuning translates the
   * dev set many times and forgives search errors, so a narrower beam serves it.
   */
  default SearchStrategy forTuning() {
    return this;
  }

  /**
   * The settings in which {@link #forTuning()} may differ from this search, by their keys, with the
   * values that it has. Tuning then depends on those values, so a change that does not reach them
   * does not tune again. All other settings count as they are.
   */
  @Experimental
  default Map<String, Object> settingsForTuning() {
    return Map.of();
  }

  /** Searches one sentence of at least one word, keeping at least one complete hypothesis. */
  Outcome search(SearchProblem problem);
}
