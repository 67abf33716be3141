package org.phraselab.api.corpus;

/**
 * Sentences and their translations. A pair that is left out of training keeps its place and has two
 * empty sides, so that sentence numbers stay line numbers.
 */
public record ParallelCorpus(Corpus source, Corpus target) {
  /** Checks that the sides have as many sentences. */
  public ParallelCorpus {
    if (source.size() != target.size()) {
      throw new IllegalArgumentException(
          source.size() + " source sentences, but " + target.size() + " target sentences");
    }
  }

  /** The number of pairs. */
  public int size() {
    return source.size();
  }
}
