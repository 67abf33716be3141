package org.phraselab.runtime.internal.app.console;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.phraselab.api.Progress;

/** Progress for a log file: a line now and then, and none for work that is soon over. */
final class ProgressLines implements Progress {
  private static final long INTERVAL = TimeUnit.SECONDS.toNanos(10);

  private final LongSupplier nanoTime;
  private final Consumer<String> out;

  ProgressLines(LongSupplier nanoTime, Consumer<String> out) {
    this.nanoTime = nanoTime;
    this.out = out;
  }

  @Override
  public Meter start(String what, long total) {
    AtomicLong done = new AtomicLong();
    AtomicLong lastLine = new AtomicLong(nanoTime.getAsLong());
    return units -> {
      long count = done.addAndGet(units);
      long last = lastLine.get();
      long now = nanoTime.getAsLong();
      if (now - last >= INTERVAL && lastLine.compareAndSet(last, now)) {
        String share = total > 0 ? " of " + total + " (" + 100 * count / total + "%)" : "";
        out.accept(what + ": " + count + share);
      }
    };
  }
}
