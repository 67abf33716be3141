package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.formats.corpus.Side;

/** A parallel text to train on, as steps give it. Each is planned when it is first asked for. */
public interface TrainingText {
  /** Whether there is such a text. Without it, only {@link #furtherTarget} can be asked for. */
  default boolean isGiven() {
    return true;
  }

  /** All sentences of one side. */
  Input<Corpus> side(Side side);

  /** Whether the config gives the target side layers. */
  default boolean hasTargetLayers() {
    return false;
  }

  /** The pairs that pass the filter. */
  Input<ParallelCorpus> pairs();

  /** The dev set in the tokens of this text; empty if there is none. */
  default Input<ParallelCorpus> devSet() {
    return new Input<>(
        recipe -> {}, () -> new ParallelCorpus(Corpus.of(List.of()), Corpus.of(List.of())));
  }

  /** What reads a further file as the target side was read. */
  Input<FurtherText> furtherTarget();

  /** Reads a file into a corpus file with a vocabulary of its own. */
  @FunctionalInterface
  interface FurtherText {
    Corpus read(Path text, Path corpusFile) throws IOException;
  }
}
