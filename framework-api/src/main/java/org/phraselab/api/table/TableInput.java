package org.phraselab.api.table;

import java.util.List;
import org.phraselab.api.corpus.AlignedCorpus;

/** What a {@link PhraseTableStore} builds from. Asking for a part it did not declare may throw. */
public interface TableInput {
  /** The parts of the input. */
  enum Part {
    /** {@link #alignments()}. */
    ALIGNED_CORPUS,
    /** {@link #extractor()}. */
    EXTRACTOR
  }

  /**
   * The training corpus, once for each of its alignments: usually one, and never none. All have the
   * same text. What is extracted under each of N alignments counts 1/N.
   */
  List<AlignedCorpus> alignments();

  /** The configured extractor. The store calls {@link Extractor#learn} for each alignment. */
  Extractor extractor();

  /** An input with both parts. */
  static TableInput of(List<AlignedCorpus> alignments, Extractor extractor) {
    List<AlignedCorpus> copy = List.copyOf(alignments);
    if (copy.isEmpty()) {
      throw new IllegalArgumentException("a table needs at least one alignment");
    }
    return new TableInput() {
      @Override
      public List<AlignedCorpus> alignments() {
        return copy;
      }

      @Override
      public Extractor extractor() {
        return extractor;
      }
    };
  }

  /** The input of a store that learns from nothing. */
  static TableInput none() {
    return new TableInput() {
      @Override
      public List<AlignedCorpus> alignments() {
        throw new IllegalStateException("the store did not declare ALIGNED_CORPUS in learnsFrom()");
      }

      @Override
      public Extractor extractor() {
        throw new IllegalStateException("the store did not declare EXTRACTOR in learnsFrom()");
      }
    };
  }
}
