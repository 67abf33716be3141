package org.phraselab.api.text;

import java.io.IOException;
import org.phraselab.api.Component;

/** Reads a format that holds both languages in one file. */
@FunctionalInterface
public interface CorpusReader extends Component {
  /** Hands every pair to the sink, in order. Report a malformed one with {@link Lines#error}. */
  void read(Lines text, Sink pairs) throws IOException;

  /** Takes the pairs. */
  @FunctionalInterface
  interface Sink {
    /** Takes one raw sentence and its translation. Either may be empty. */
    void accept(String source, String target) throws IOException;
  }
}
