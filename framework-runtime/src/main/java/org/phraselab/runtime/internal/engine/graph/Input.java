package org.phraselab.runtime.internal.engine.graph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * A value that a step can read, together with everything that reading it depends on.
 *
 * @param dependencies adds those to the recipe of a step that reads the value
 */
public record Input<T>(Consumer<Recipe> dependencies, Opener<T> opener) {
  /** Opens a value, once the steps that it comes from are computed. */
  @FunctionalInterface
  public interface Opener<T> {
    T open() throws IOException;
  }

  /** The value, for a task whose recipe is {@linkplain Recipe#reading(Input) reading} this. */
  public T open() throws IOException {
    return opener.open();
  }

  /** The same, where no checked exception can be thrown. */
  public T get() {
    try {
      return open();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
