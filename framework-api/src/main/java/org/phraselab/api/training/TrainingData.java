package org.phraselab.api.training;

import java.io.IOException;
import java.nio.file.Path;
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
}
