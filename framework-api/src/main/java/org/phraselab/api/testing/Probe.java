package org.phraselab.api.testing;

import java.io.IOException;

/**
 * One call of an extension.
 *
 * @param example its input, as the user is shown it
 * @param <T> what is called
 */
record Probe<T>(Object example, Call<T> call) {
  /** The result, which has {@code equals} and a readable {@code toString}. */
  Object on(T subject) {
    try {
      return call.on(subject);
    } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
      throw Violation.on(example, e);
    }
  }

  /** Makes the call, and throws a {@link Violation} if the result is not valid. */
  @FunctionalInterface
  interface Call<T> {
    Object on(T subject) throws IOException;
  }
}
