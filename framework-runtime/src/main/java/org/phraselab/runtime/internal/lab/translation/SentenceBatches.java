package org.phraselab.runtime.internal.lab.translation;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.formats.corpus.SentenceReader;

/**
 * Hands over as many sentences at once as have arrived, so that a file comes in large batches, and
 * a caller who waits for each line's result still gets it.
 */
public final class SentenceBatches {
  private static final long PAUSE_MILLIS = 20;

  /** A sentence; without one, the end of the input or its failure. */
  private record Arrival(@Nullable Sentence sentence, @Nullable Throwable failure) {}

  private SentenceBatches() {}

  /** Gives the consumer all sentences, in batches of at most this size. */
  public static void run(SentenceReader input, int size, Workers.Consumer<List<Sentence>> batches)
      throws IOException {
    BlockingQueue<Arrival> arrived = new ArrayBlockingQueue<>(size);
    Thread reader = new Thread(() -> readAll(input, arrived), "phraselab-input");
    reader.setDaemon(true);
    reader.start();
    try {
      Arrival last;
      do {
        List<Sentence> batch = new ArrayList<>();
        last = arrived.take();
        while (last != null && last.sentence() != null) {
          batch.add(last.sentence());
          last = batch.size() == size ? null : arrived.poll(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        }
        batches.accept(batch);
      } while (last == null);
      if (last.failure() != null) {
        Throwables.throwIfUnchecked(last.failure());
        throw (IOException) last.failure();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      reader.interrupt();
    }
  }

  private static void readAll(SentenceReader input, BlockingQueue<Arrival> arrived) {
    try {
      Arrival next;
      do {
        next = read(input);
        arrived.put(next);
      } while (next.sentence() != null);
    } catch (InterruptedException e) {
      // The consumer has failed, and wants no more.
    }
  }

  private static Arrival read(SentenceReader input) {
    try {
      return new Arrival(input.next(), null);
    } catch (IOException | RuntimeException | Error e) {
      return new Arrival(null, e);
    }
  }
}
