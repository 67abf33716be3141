package org.phraselab.api;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands parallel results over in task order, holding a bounded number of them. */
final class OrderedResults<T> implements Workers.Task {
  private final int window;
  private final Workers.Producer<T> producer;
  private final Workers.Consumer<T> consumer;
  private final Map<Integer, T> ready = new HashMap<>();
  private int next;
  private int firstFailed = Integer.MAX_VALUE;

  OrderedResults(int window, Workers.Producer<T> producer, Workers.Consumer<T> consumer) {
    this.window = window;
    this.producer = producer;
    this.consumer = consumer;
  }

  @Override
  public void run(int task, int worker) throws IOException {
    boolean succeeded = false;
    try {
      if (awaitRoom(task)) {
        for (T due = offer(task, producer.produce(task, worker)); due != null; due = advance()) {
          consumer.accept(due);
        }
      }
      succeeded = true;
    } finally {
      if (!succeeded) {
        fail(task);
      }
    }
  }

  private synchronized boolean awaitRoom(int task) throws InterruptedIOException {
    try {
      while (task >= next + window && firstFailed == Integer.MAX_VALUE) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    return task < firstFailed;
  }

  /** Returns the result if it is due, which makes the caller the one consuming thread. */
  private synchronized @Nullable T offer(int task, T result) {
    if (task == next) {
      return result;
    }
    ready.put(task, result);
    return null;
  }

  private synchronized @Nullable T advance() {
    next++;
    notifyAll();
    return ready.remove(next);
  }

  private synchronized void fail(int task) {
    firstFailed = Math.min(firstFailed, task);
    notifyAll();
  }
}
