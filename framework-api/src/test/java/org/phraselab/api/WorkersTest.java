package org.phraselab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkersTest {
  @Test
  void resultsAreConsumedInTaskOrder() {
    List<Integer> seen = new ArrayList<>();
    Workers.of(3).<Integer>inOrder(2000, (task, worker) -> task, seen::add);
    assertThat(seen).isEqualTo(IntStream.range(0, 2000).boxed().toList());
  }

  @Test
  void nestedCallsRunEveryTaskOnNoMoreThanTheThreads() {
    Workers workers = Workers.of(3);
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    AtomicInteger done = new AtomicInteger();
    // Each task stays long enough for any further thread to take the next one.
    Workers.Task leaf =
        (task, worker) -> {
          seen.add(Thread.currentThread());
          LockSupport.parkNanos(1_000_000);
          done.incrementAndGet();
        };
    workers.run(10, (task, worker) -> workers.run(20, leaf));
    assertThat(done).hasValue(200);
    assertThat(seen).hasSizeBetween(2, 3);
  }

  @Test
  void anInterruptAwaitsTheRunningTasks() {
    Thread caller = Thread.currentThread();
    Phaser bothStarted = new Phaser(2);
    AtomicInteger ended = new AtomicInteger();
    AtomicBoolean returned = new AtomicBoolean();
    Workers.Task work =
        (task, worker) -> {
          bothStarted.arriveAndAwaitAdvance();
          if (Thread.currentThread().equals(caller)) {
            caller.interrupt();
            ended.incrementAndGet();
            return;
          }
          while (!returned.get()
              && (ended.get() == 0 || caller.getState() != Thread.State.WAITING)) {
            Thread.onSpinWait();
          }
          ended.incrementAndGet();
        };

    assertThatThrownBy(() -> Workers.of(2).run(2, work)).isInstanceOf(CancellationException.class);
    int endedOnReturn = ended.get();
    returned.set(true);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(endedOnReturn).isEqualTo(2);
  }

  @Test
  void tasksRunSideBySide() {
    CyclicBarrier allThere = new CyclicBarrier(3);
    AtomicInteger workerBits = new AtomicInteger();
    Workers.of(3)
        .run(
            3,
            (task, worker) -> {
              workerBits.addAndGet(1 << worker);
              try {
                allThere.await();
              } catch (Exception e) {
                throw new IllegalStateException(e);
              }
            });
    assertThat(workerBits).hasValue(7);
  }

  @Test
  void theEarliestFailureIsThrown() {
    Workers.Producer<Integer> failing =
        (task, worker) -> {
          if (task >= 40) {
            throw new InputException("task " + task);
          }
          return task;
        };
    assertThatThrownBy(() -> Workers.of(4).inOrder(500, failing, result -> {}))
        .hasMessage("task 40");
  }

  @Test
  void anInterruptStartsNoMoreTasks() {
    AtomicInteger started = new AtomicInteger();
    Workers.Task work =
        (task, worker) -> {
          started.incrementAndGet();
          Thread.currentThread().interrupt();
        };

    assertThatThrownBy(() -> Workers.of(1).run(9, work)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(started).hasValue(1);
  }
}
