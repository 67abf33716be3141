package org.phraselab.api.feature;

/** A jump, with the translation chosen for its words. Valid only during the call that gets it. */
public interface Step extends Jump {
  /** The option that is appended to the translation. */
  TranslationOption option();
}
