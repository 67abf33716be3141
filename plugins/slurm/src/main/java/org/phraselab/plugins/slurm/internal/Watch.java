package org.phraselab.plugins.slurm.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.phraselab.api.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Advances a campaign again and again: gently, through outages, and until it is cancelled. */
final class Watch {
  private static final Logger LOG = LoggerFactory.getLogger(Watch.class);
  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

  /** A controller that has never answered is more likely absent than restarting. */
  private static final Duration FIRST_PATIENCE = Duration.ofSeconds(30);

  private final Campaign campaign;
  private final JobFiles files;
  private final Duration patience;
  private final CountDownLatch cancelled = new CountDownLatch(1);
  private final long started = System.nanoTime();
  private long lastAnswer = started;
  private boolean hasAnswered;
  private boolean inOutage;

  Watch(Campaign campaign, JobFiles files, Duration patience) {
    this.campaign = campaign;
    this.files = files;
    this.patience = patience;
  }

  /** A tenth of the time so far, so that polling never adds much to a run of any length. */
  static Duration pauseAfter(Duration elapsed) {
    Duration tenth = elapsed.dividedBy(10);
    return tenth.compareTo(SHORTEST_PAUSE) < 0 ? SHORTEST_PAUSE : shorter(tenth, LONGEST_PAUSE);
  }

  void until(BooleanSupplier goal) throws IOException {
    try {
      do {
        poll();
      } while (!goal.getAsBoolean()
          && !cancelled.await(pauseAfter(since(started)).toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      cancel();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for Slurm");
    }
  }

  /** Waits for a submission that is under way, so that its job is cancelled too. */
  void cancel() {
    cancelled.countDown();
    synchronized (this) {
      try {
        campaign.cancel();
      } catch (IOException e) {
        LOG.warn("The jobs could not be cancelled; use scancel. {}", e.getMessage());
      }
    }
  }

  /** Stops watching, after the submissions that are under way. */
  synchronized void leave() {
    cancelled.countDown();
    try {
      campaign.leave();
    } catch (IOException e) {
      LOG.debug("The jobs stay as they were submitted", e);
    }
  }

  private synchronized void poll() throws IOException {
    try (FileChannel lock = FileChannel.open(files.lock(), CREATE, WRITE)) {
      takeTurn(lock);
      campaign.advance(this::isCancelled);
      lastAnswer = System.nanoTime();
      hasAnswered = true;
      inOutage = false;
    } catch (SlurmException e) {
      endure(e);
    }
  }

  /** Two runs must not both find a step missing from the queue. Closing the file ends the turn. */
  private static void takeTurn(FileChannel lock) {
    try {
      lock.lock();
    } catch (IOException | OverlappingFileLockException e) {
      // Some file systems have no locks. At worst a step is submitted twice, which does no harm.
      LOG.debug("Going on without a lock", e);
    }
  }

  private void endure(SlurmException failure) throws IOException {
    if (isCancelled()) {
      return;
    }
    if (!hasAnswered && !failure.isOutage()) {
      throw new InputException(
          failure.getMessage() + "\nIs Slurm set up here? If not, use --set executor.type=local.",
          failure);
    }
    Duration limit = hasAnswered ? patience : shorter(patience, FIRST_PATIENCE);
    if (since(lastAnswer).compareTo(limit) > 0) {
      throw new IOException(
          "Slurm has not answered for %s s. Submitted jobs go on; run again to pick them up. %s"
              .formatted(since(lastAnswer).toSeconds(), failure.getMessage()),
          failure);
    }
    if (!inOutage) {
      LOG.warn(
          "Slurm does not answer; waiting up to {} s. {}", limit.toSeconds(), failure.getMessage());
    }
    inOutage = true;
  }

  private boolean isCancelled() {
    return cancelled.getCount() == 0;
  }

  private static Duration since(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos);
  }

  private static Duration shorter(Duration one, Duration other) {
    return one.compareTo(other) < 0 ? one : other;
  }
}
