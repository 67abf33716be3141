package org.phraselab.api.align;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;

/**
 * A symmetrizer that learns from the aligner's results on the whole corpus before it chooses any
 * link. A saved aligner keeps the folder, so that must hold all that {@link #load} needs.
 */
@Experimental
public interface TrainedSymmetrizer extends Symmetrizer {
  /** Refuses a corpus that it cannot learn from. It may be called before the aligner's training. */
  default void check(ParallelCorpus corpus) throws IOException {}

  /**
   * Learns, and writes the result into an empty folder.
   *
   * @param evidence that of every pair of the corpus, read from disk on demand; threads may share
   *     it
   */
  void train(ParallelCorpus corpus, List<LinkEvidence> evidence, Path folder) throws IOException;

  /** Opens what {@link #train} wrote. The result may be given new text, with unseen words. */
  PosteriorSymmetrizer load(Path folder) throws IOException;

  /** Not called: the framework uses what {@link #load} returns. */
  @Override
  default Links symmetrize(Links forward, Links reverse) {
    throw new UnsupportedOperationException("this symmetrizer must be trained and loaded");
  }
}
