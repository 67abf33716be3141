package org.phraselab.api;

import java.io.IOException;

/**
 * The threads that all work shares, so that {@code --threads} is never exceeded. Calls may nest.
 *
 * <p>Which worker runs which task differs from run to run. For the same bytes every time, cut the
 * work into tasks without regard to {@link #threads()}, and combine results in task order or with
 * exact (integer) sums.
 */
public interface Workers {
  /** The most tasks that run at once. */
  int threads();

  /**
   * Runs tasks 0 to {@code tasks - 1}, started in that order, and returns when all have ended.
   * After a failure no more are started, and that of the earliest failed task is thrown. An {@link
   * IOException} arrives as an {@link java.io.UncheckedIOException}. An interrupt also starts no
   * more, and gives a {@link java.util.concurrent.CancellationException} once the running ones have
   * ended.
   */
  void run(int tasks, Task task);

  /** Produces results in parallel and consumes them one at a time, in task order. */
  default <T> void inOrder(int tasks, Producer<T> producer, Consumer<T> consumer) {
    run(tasks, new OrderedResults<>(4 * threads(), producer, consumer));
  }

  /** A new pool, for tests and programs of your own. Its idle threads end by themselves. */
  static Workers of(int threads) {
    return new WorkerPool(threads);
  }

  /** One share of the work. */
  @FunctionalInterface
  interface Task {
    /**
     * Does the share.
     *
     * @param worker below {@link #threads()}, and held by no other running task of this call: an
     *     index for buffers to reuse
     */
    void run(int task, int worker) throws IOException;
  }

  /** One share of the work, with a result. */
  @FunctionalInterface
  interface Producer<T> {
    /** Does the share; {@code worker} is as in {@link Task#run}. */
    T produce(int task, int worker) throws IOException;
  }

  /** Takes the results. */
  @FunctionalInterface
  interface Consumer<T> {
    /** Takes the next result. */
    void accept(T result) throws IOException;
  }
}
