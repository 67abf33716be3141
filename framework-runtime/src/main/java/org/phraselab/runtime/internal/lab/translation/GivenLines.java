package org.phraselab.runtime.internal.lab.translation;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.phraselab.api.InputException;
import org.phraselab.api.text.Lines;

/**
 * A file with a line for each sentence of an input. It is read no further than is asked, so it may
 * be a pipe. Threads share it.
 */
public final class GivenLines implements Closeable {
  private final Lines lines;
  private final Map<Integer, String> unclaimed = new HashMap<>();
  private int read;

  public GivenLines(Lines lines) {
    this.lines = lines;
  }

  /** The line of the sentence with this number, from 0. Each is given out once. */
  public synchronized String take(int number) {
    try {
      while (read <= number) {
        String line = lines.next();
        if (line == null) {
          throw new InputException(
              "%s has no line %s. Give it one line for each sentence of the input."
                  .formatted(lines.name(), read + 1));
        }
        unclaimed.put(read++, line);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return Objects.requireNonNull(unclaimed.remove(number));
  }

  /** Checks that no line is left once the input has ended. */
  public synchronized void requireEnd() throws IOException {
    if (lines.next() != null) {
      throw lines.error(
          "the input has only " + read + " sentences. Give this file one line for each of them.");
    }
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
