package org.phraselab.api.table;

import java.io.IOException;
import org.phraselab.api.Component;
import org.phraselab.api.corpus.AlignedCorpus;

/** Finds the phrase pairs of a sentence pair. The config block is {@code extractor}. */
public interface Extractor extends Component {
  /** The most words on either side of a pair that it gives. */
  int maxLength();

  /** Gives the phrase pairs of one sentence pair. Threads call it at once, in any order. */
  void extract(SentencePair pair, SpanSink out);

  /**
   * The extractor to use on this corpus: always called before {@link #extract}, which is then
   * called on the result, with pairs of this corpus only. Override it to learn from the whole
   * corpus first.
   */
  default Extractor learn(AlignedCorpus corpus) throws IOException {
    return this;
  }
}
