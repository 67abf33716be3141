package org.phraselab.api.align;

import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.ParallelCorpus;

/**
 * An aligner whose model can be saved and applied to new text. Applied to its training corpus, a
 * saved model gives the links that {@link #align} gives.
 */
public interface ReusableAligner extends Aligner {
  /** Learns both directions, and writes the model into an empty folder. */
  void train(ParallelCorpus corpus, Path folder) throws IOException;

  /**
   * Adds the links of every pair to the sink, in order, by the model that {@link #train} wrote. The
   * corpus has vocabularies of its own, and may hold words that the model has not seen.
   */
  void apply(Path folder, ParallelCorpus corpus, LinkSink out) throws IOException;

  /**
   * An aligner that applies the model that {@link #train} wrote. It may be called for every single
   * pair, and from several threads, so override this method if opening the model takes time.
   */
  @Experimental
  default Aligner load(Path folder) throws IOException {
    return (corpus, out) -> apply(folder, corpus, out);
  }
}
