package org.phraselab.plugins.aligners.internal.lexicon;

import org.phraselab.api.Setting;

/** What a lexicon believes before it counts. A value of 0 turns a part off. */
public record Priors(
    @Setting(byDefault = "0", min = 0, max = 1000, doc = Priors.SPARSITY_DOC) double sparsity,
    @Setting(
            byDefault = "10",
            min = 0,
            max = 1e9,
            doc =
                "Smooths a word's translations with its prefix's, which count as this many occurrences; 0 is off.")
        double prefixWeight,
    @Setting(byDefault = "4", min = 1, doc = "The letters in a prefix.") int prefixLength,
    @Setting(
            byDefault = "1",
            min = 0,
            max = 1000,
            doc = "The prior count of two words that are spelled the same; 0 is off.")
        double spellingWeight) {
  /** Describes the setting {@code sparsity}. */
  public static final String SPARSITY_DOC =
      "A Dirichlet prior on each word's translations; 0 is maximum likelihood.";

  /** A Dirichlet prior alone. */
  public static Priors sparse(double sparsity) {
    return new Priors(sparsity, 0, 1, 0);
  }
}
