package org.phraselab.api.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.phraselab.api.Experimental;

/**
 * Something that learns from the training data and keeps the result in a folder. Loading may happen
 * in another process, or from an exported model, so the folder must hold all that it needs.
 *
 * @param <T> the trained model
 */
public interface Trainable<T> {
  /** The parts that {@link #train} reads. It runs again only when these or the settings change. */
  Set<TrainingData.Part> learnsFrom();

  /** Learns, and writes the result into an empty folder. */
  void train(TrainingData data, Path folder) throws IOException;

  /** Opens what {@link #train} wrote. Threads share the result. */
  T load(Path folder) throws IOException;

  /**
   * Whether {@link #train} reads {@link TrainingData#devSet()}. It then runs again when that
   * changes.
   */
  @Experimental
  default boolean usesDevSet() {
    return false;
  }
}
