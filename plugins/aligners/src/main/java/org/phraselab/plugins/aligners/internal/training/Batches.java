package org.phraselab.plugins.aligners.internal.training;

import org.phraselab.api.corpus.ParallelCorpus;

/** A corpus, cut into tasks without regard to the number of threads. */
record Batches(ParallelCorpus corpus) {
  private static final int PAIRS = 256;

  int count() {
    return (corpus.size() + PAIRS - 1) / PAIRS;
  }

  int start(int batch) {
    return batch * PAIRS;
  }

  int end(int batch) {
    return Math.min(corpus.size(), start(batch) + PAIRS);
  }

  int size(int batch) {
    return end(batch) - start(batch);
  }

  boolean hasWords(int pair) {
    return corpus.source().length(pair) > 0 && corpus.target().length(pair) > 0;
  }
}
