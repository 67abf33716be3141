package org.phraselab.api.moses;

/** A feature that Moses has too, with the same scores in the same order. */
public interface KnownToMoses {
  /** The feature as Moses has it. */
  MosesFeature mosesFeature();
}
