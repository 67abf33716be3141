package org.phraselab.api.align;

import java.io.IOException;
import org.phraselab.api.Component;
import org.phraselab.api.corpus.ParallelCorpus;

/** Finds which words of a sentence pair translate each other. */
public interface Aligner extends Component {
  /**
   * Learns from the corpus, and adds the links of every pair to the sink, in order. A pair with an
   * empty side has its turn too, with no links.
   */
  void align(ParallelCorpus corpus, LinkSink out) throws IOException;

  /**
   * Whether the directions learn nothing from each other, and the aligner saves the work of one
   * that the sink does not {@linkplain LinkSink#wants want}. A cluster then runs them as two jobs.
   * A direction's links must be the same alone as beside the other.
   */
  default boolean trainsDirectionsSeparately() {
    return false;
  }
}
