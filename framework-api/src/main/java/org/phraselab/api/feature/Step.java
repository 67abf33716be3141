package org.phraselab.api.feature;

import org.phraselab.api.Experimental;

/** A jump, with the translation chosen for its words. Valid only during the call that gets it. */
public interface Step extends Jump {
  /** The option that is appended to the translation. */
  TranslationOption option();

  /** The {@link TranslationOption#index() index} of that option, without a look at the option. */
  @Experimental
  default int optionIndex() {
    return option().index();
  }
}
