package org.phraselab.runtime.internal.formats.moses;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.phraselab.api.table.PhrasePair;

/**
 * One gzipped file for the {@link MosesTableWriter} to write.
 *
 * @param scores makes, for each task, what gives a pair's scores: probabilities, not logarithms
 */
public record MosesTableFile(
    Path path, Kind kind, Supplier<Function<PhrasePair, double[]>> scores) {
  /** What a line holds after the phrases and the scores. */
  public enum Kind {
    /** The links and the counts. */
    PHRASES,
    /** Nothing. */
    REORDERING
  }
}
