package org.phraselab.runtime.internal.engine.execute;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.Workers;
import org.phraselab.api.executor.Job;
import org.phraselab.api.executor.JobGraph;

class LocalExecutorTest {
  private final Set<String> started = ConcurrentHashMap.newKeySet();
  private final AtomicInteger running = new AtomicInteger();
  private final AtomicInteger mostRunning = new AtomicInteger();

  private record Graph(List<Job> jobs, int localCapacity, boolean isDetached, Path folder)
      implements JobGraph {}

  private final class FakeJob implements Job {
    private final String key;
    private final List<Job> dependencies;
    private final BooleanSupplier work;
    private volatile boolean done;

    FakeJob(String key, List<Job> dependencies, BooleanSupplier work) {
      this.key = key;
      this.dependencies = dependencies;
      this.work = work;
    }

    @Override
    public boolean run() {
      assertThat(started.add(key)).isTrue();
      assertThat(dependencies).allMatch(Job::isDone);
      mostRunning.accumulateAndGet(running.incrementAndGet(), Math::max);
      done = work.getAsBoolean();
      running.decrementAndGet();
      return done;
    }

    @Override
    public String verb() {
      return key;
    }

    @Override
    public String name() {
      return key;
    }

    @Override
    public String key() {
      return key;
    }

    @Override
    public List<Job> dependencies() {
      return dependencies;
    }

    @Override
    public boolean isDone() {
      return done;
    }

    @Override
    public List<String> command(int threads) {
      throw new AssertionError();
    }

    @Override
    public void fail(String cause) {
      throw new AssertionError(cause);
    }
  }

  private static void execute(List<Job> jobs, int capacity, Workers workers) {
    new LocalExecutor(new LocalExecutor.Settings(Optional.empty()), workers)
        .execute(new Graph(jobs, capacity, false, Path.of("unused")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void runsEveryJobWhoseDependenciesSucceedWithinTheCapacity(int capacity) {
    Random random = new Random(capacity);
    Workers workers = Workers.of(4);
    List<Job> jobs = new ArrayList<>();
    for (int job = 0; job < 300; job++) {
      boolean succeeds = random.nextInt(20) > 0;
      BooleanSupplier work =
          () -> {
            workers.run(3, (task, worker) -> Thread.onSpinWait());
            return succeeds;
          };
      jobs.add(
          new FakeJob(
              "job" + job, jobs.stream().filter(each -> random.nextInt(100) == 0).toList(), work));
    }
    execute(jobs, capacity, workers);

    assertThat(jobs)
        .allMatch(
            job ->
                started.contains(job.key()) == job.dependencies().stream().allMatch(Job::isDone));
    assertThat(mostRunning).hasValueBetween(1, Math.min(capacity, 4));
  }

  @Test
  void independentJobsRunSideBySide() {
    Phaser meeting = new Phaser(2);
    BooleanSupplier meet =
        () -> {
          try {
            return meeting.awaitAdvanceInterruptibly(meeting.arrive(), 1, TimeUnit.MINUTES) > 0;
          } catch (InterruptedException | TimeoutException e) {
            return false;
          }
        };
    Job first = new FakeJob("first", List.of(), () -> true);
    List<Job> jobs =
        List.of(
            first, new FakeJob("a", List.of(first), meet), new FakeJob("b", List.of(first), meet));
    execute(jobs, 2, Workers.of(2));

    assertThat(jobs).allMatch(Job::isDone);
  }
}
