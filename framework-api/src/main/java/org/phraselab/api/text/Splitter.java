package org.phraselab.api.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.Component;
import org.phraselab.api.corpus.Corpus;

/** Rewrites source words, such as compounds, as words that the models know better. */
public interface Splitter extends Component {
  /** Learns from the tokenized and cased source text, into an empty folder. */
  default void train(Corpus text, Path folder) throws IOException {}

  /** Opens what {@link #train} wrote. */
  Model load(Path folder) throws IOException;

  /** The splitting of one language. Threads share it. */
  @FunctionalInterface
  interface Model {
    /** The tokens that stand for the word, always the same ones: the word alone to keep it. */
    List<String> split(String word);
  }
}
