package org.phraselab.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The caller and {@code threads - 1} pool threads. An idle pool thread takes from the oldest call;
 * a caller that waits for its own tasks helps with the calls that those tasks made.
 */
final class WorkerPool implements Workers {
  private static final long IDLE_MILLIS = 2000;
  private static final ThreadLocal<@Nullable Job> CURRENT = new ThreadLocal<>();

  private final int threads;
  private final List<Job> jobs = new ArrayList<>();
  private int poolThreads;

  WorkerPool(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    this.threads = threads;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void run(int tasks, Task task) {
    Job job = new Job(tasks, task, CURRENT.get());
    open(job);
    try {
      for (Claim claim = claimWithin(job); claim != null; claim = claimWithin(job)) {
        execute(claim);
      }
    } finally {
      close(job);
      if (job.interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    job.throwFailure();
  }

  private synchronized void open(Job job) {
    jobs.add(job);
    while (poolThreads < Math.min(threads, (long) job.tasks + jobs.size() - 1) - 1) {
      Thread thread = new Thread(this::serve, "phraselab-worker-" + ++poolThreads);
      thread.setDaemon(true);
      thread.start();
    }
    notifyAll();
  }

  private synchronized void close(Job job) {
    jobs.remove(job);
    // An idle thread may still refer to its last job, which must not keep that job's buffers alive.
    job.task = (task, worker) -> {};
  }

  private void serve() {
    for (Claim claim = claimAny(); claim != null; claim = claimAny()) {
      execute(claim);
    }
  }

  /** A task of any call, or null once the pool has been idle for a while. */
  private synchronized @Nullable Claim claimAny() {
    boolean waited = false;
    try {
      while (!waited || !jobs.isEmpty()) {
        for (Job job : jobs) {
          if (job.hasTask(threads)) {
            return job.claim();
          }
        }
        waited = jobs.isEmpty();
        wait(IDLE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    poolThreads--;
    return null;
  }

  /**
   * A task of the call or of one nested in it, or null once the call is over. After an interrupt
   * the running tasks are still awaited, since the caller will go on to close what they use.
   */
  private synchronized @Nullable Claim claimWithin(Job own) {
    while (!own.isOver()) {
      for (Job job : jobs) {
        if (job.hasTask(threads) && job.isWithin(own) && !Thread.currentThread().isInterrupted()) {
          return job.claim();
        }
      }
      try {
        wait();
      } catch (InterruptedException e) {
        own.interrupted = true;
        notifyAll();
      }
    }
    return null;
  }

  private void execute(Claim claim) {
    Job outer = CURRENT.get();
    CURRENT.set(claim.job());
    Throwable failure = null;
    try {
      claim.job().task.run(claim.task(), claim.worker());
    } catch (IOException e) {
      failure = new UncheckedIOException(e.getMessage(), e);
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      CURRENT.set(outer);
    }
    synchronized (this) {
      claim.job().end(claim, failure);
      notifyAll();
    }
  }

  private record Claim(Job job, int task, int worker) {}

  /** One call of {@link #run}, guarded by the pool's lock. */
  private static final class Job {
    final int tasks;
    Task task;
    boolean interrupted;
    private final @Nullable Job parent;
    private final BitSet busyWorkers = new BitSet();
    private int started;
    private int failedTask = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    Job(int tasks, Task task, @Nullable Job parent) {
      this.tasks = tasks;
      this.task = task;
      this.parent = parent;
    }

    boolean hasTask(int threads) {
      return started < tasks && !isStopped() && busyWorkers.nextClearBit(0) < threads;
    }

    boolean isOver() {
      return busyWorkers.isEmpty() && (started >= tasks || isStopped());
    }

    private boolean isStopped() {
      return failure != null || isCancelled();
    }

    private boolean isCancelled() {
      return interrupted || (parent != null && parent.isCancelled());
    }

    boolean isWithin(Job other) {
      return equals(other) || (parent != null && parent.isWithin(other));
    }

    Claim claim() {
      int worker = busyWorkers.nextClearBit(0);
      busyWorkers.set(worker);
      return new Claim(this, started++, worker);
    }

    void end(Claim claim, @Nullable Throwable thrown) {
      busyWorkers.clear(claim.worker());
      if (thrown != null && claim.task() < failedTask) {
        failedTask = claim.task();
        failure = thrown;
      }
    }

    void throwFailure() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (interrupted || started < tasks) {
        throw new CancellationException("interrupted");
      }
    }
  }
}
