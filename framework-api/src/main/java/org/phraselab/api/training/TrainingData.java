package org.phraselab.api.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.table.PhraseTable;

/**
 * What a {@link Trainable} may learn from. Asking for a part that it did not declare may throw. All
 * parts share one source vocabulary and one target vocabulary.
 */
public interface TrainingData {
  /** The parts of the data. */
  enum Part {
    /** {@link #sourceText()}. */
    SOURCE_TEXT,
    /** {@link #targetText()} and {@link #readAsTarget}. */
    TARGET_TEXT,
    /** {@link #parallelCorpus()}. */
    PARALLEL_CORPUS,
    /** {@link #alignedCorpus()}. */
    ALIGNED_CORPUS,
    /** {@link #phraseTable()}. */
    PHRASE_COUNTS
  }

  /** The source text; in an experiment, with the sentences that the filter leaves out. */
  Corpus sourceText();

  /** The target text; in an experiment, with the sentences that the filter leaves out. */
  Corpus targetText();

  /** A file from the settings, tokenized and cased like the target, with its own vocabulary. */
  Corpus readAsTarget(Path file) throws IOException;

  /** The sentence pairs that passed the filter. */
  ParallelCorpus parallelCorpus();

  /** Those pairs with their symmetrized links. */
  AlignedCorpus alignedCorpus();

  /** The phrase pairs and their counts. */
  PhraseTable phraseTable();

  /**
   * The dev set with its first reference, in the same kind of tokens as the training text but with
   * vocabularies of its own. It is empty if there is none. Declare it by {@link
   * Trainable#usesDevSet()}.
   */
  @Experimental
  default ParallelCorpus devSet() {
    return new ParallelCorpus(Corpus.of(List.of()), Corpus.of(List.of()));
  }

  /**
   * Notes a finite figure that was learned, such as a perplexity. The run records it, and {@code
   * show} prints it.
   */
  @Experimental
  default void note(String figure, double value) {}

  /**
   * Notes the next point of a curve, such as the perplexity y after x updates. The report plots it.
   */
  @Experimental
  default void note(String curve, double x, double y) {}

  /**
   * A folder that outlives a training that is killed, if there is one. The next training with the
   * same data, settings and code finds it as it was left, so it may hold a half-written file. It is
   * removed once training has succeeded.
   */
  @Experimental
  default Optional<Path> checkpoints() throws IOException {
    return Optional.empty();
  }
}
