package org.phraselab.api.lm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.Component;
import org.phraselab.api.corpus.Corpus;

/** A way to estimate n-gram models and to store them, each in one file. */
public interface LanguageModel extends Component {
  /** The greatest order that may be asked for. */
  int MAX_ORDER = 100;

  /**
   * Estimates a model from all sentences of the texts, whose vocabularies may differ. No token is
   * special: the model adds the sentence boundaries and the unknown token itself.
   */
  void train(List<Corpus> texts, int order, Path file) throws IOException;

  /** Stores the model of a user's ARPA file, with its probabilities as they are. */
  void convertArpa(Path arpa, Path file) throws IOException;

  /** Opens a file that one of the other methods wrote. */
  NgramModel open(Path file) throws IOException;

  /**
   * Checks a file that a user names, which may have been damaged since it was written. Unlike
   * {@link #open}, this may read all of it.
   */
  default void verify(Path file) throws IOException {
    open(file);
  }
}
