package org.phraselab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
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
  void nestedCallsRunEveryTaskAndNeverExceedTheThreads() {
    Workers workers = Workers.of(3);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    Workers.Task leaf =
        (task, worker) -> {
          most.accumulateAndGet(running.incrementAndGet(), Math::max);
          done.incrementAndGet();
          running.decrementAndGet();
        };
    workers.run(20, (task, worker) -> workers.run(50, leaf));
    assertThat(done).hasValue(1000);
    assertThat(most.get()).isBetween(1, 3);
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
}
