package org.phraselab.api.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.Component;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Corpus;

/** Evens out letter case before training and translation, and restores it afterwards. */
public interface Caser extends Component {
  /** Learns from one language's tokenized text, into an empty folder. */
  default void train(Corpus text, Path folder) throws IOException {}

  /** Opens what {@link #train} wrote. */
  Model load(Path folder) throws IOException;

  /** The casing of one language. Threads share it. */
  @FunctionalInterface
  interface Model {
    /** A sentence's tokens as the models should see them, one for each token given. */
    List<String> normalize(List<String> tokens);

    /** A translation's tokens as a reader should see them. */
    default List<String> restore(List<String> tokens) {
      return tokens;
    }

    /** What a system calls: the same, knowing which tokens were copied and how they were typed. */
    @Experimental
    default List<String> restore(List<String> tokens, Copies copies) {
      return restore(tokens);
    }

    /** A raw reference without the distinctions that {@link #restore} cannot bring back. */
    default String comparable(String reference) {
      return reference;
    }
  }
}
