package org.phraselab.api.corpus;

/** A {@link ParallelCorpus} with its word links. */
public record AlignedCorpus(Corpus source, Corpus target, Alignment alignment) {
  /** Checks that all three have as many sentences. */
  public AlignedCorpus {
    if (source.size() != target.size() || source.size() != alignment.size()) {
      throw new IllegalArgumentException(
          (source.size() + " source sentences, " + target.size() + " target sentences")
              + (" and " + alignment.size() + " lines of links"));
    }
  }

  /** The number of pairs. */
  public int size() {
    return source.size();
  }

  /** The links of one pair. */
  public Links links(int sentence) {
    return alignment.links(sentence);
  }
}
