package org.phraselab.runtime.internal.lab.translation;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.function.BiFunction;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.text.Lines;

/**
 * Works on lines in parallel, and hands each result over as soon as those before it are done, so
 * that a caller may wait for one line's result before it sends the next. It holds only a few lines.
 */
public final class LineStream {
  private final Lines lines;
  private int turn;
  private boolean ended;

  private LineStream(Lines lines) {
    this.lines = lines;
  }

  /** Runs the work on each line and its number from 0. A failure names the line. */
  public static <T> void run(
      Lines lines,
      Workers workers,
      BiFunction<String, Integer, T> work,
      Workers.Consumer<T> results) {
    LineStream stream = new LineStream(lines);
    try {
      workers.inOrder(Integer.MAX_VALUE, (number, worker) -> stream.apply(work, number), results);
    } catch (EndOfInput expected) {
      // Workers finish all tasks before the one that failed.
    }
  }

  private <T> T apply(BiFunction<String, Integer, T> work, int number) throws IOException {
    String line = read(number);
    try {
      return work.apply(line, number);
    } catch (RuntimeException e) {
      String message =
          lines.name()
              + ", line "
              + (number + 1)
              + ": "
              + (e.getMessage() == null ? e : e.getMessage());
      throw e instanceof InputException
          ? new InputException(message, e)
          : new IllegalStateException(message, e);
    }
  }

  private synchronized String read(int number) throws IOException {
    try {
      while (turn < number && !ended) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    String line = null;
    try {
      line = ended ? null : lines.next();
    } finally {
      ended = line == null;
      turn++;
      notifyAll();
    }
    if (line == null) {
      throw new EndOfInput();
    }
    return line;
  }

  private static final class EndOfInput extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
