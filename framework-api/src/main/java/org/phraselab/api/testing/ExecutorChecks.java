package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.phraselab.api.Workers;
import org.phraselab.api.executor.Executor;
import org.phraselab.api.executor.Job;
import org.phraselab.api.executor.JobGraph;

/** The check of executors that run jobs in this process. It submits nothing to a cluster. */
final class ExecutorChecks {
  private ExecutorChecks() {}

  static List<Check> of(Subject subject) throws IOException {
    if (!subject.is(Executor.class)) {
      return List.of();
    }
    Executor executor = subject.as(Executor.class).make(Workers.of(2));
    return executor.canDetach()
        ? List.of()
        : List.of(
            new Check("runs the jobs whose dependencies succeed", () -> run(executor, subject)));
  }

  private static void run(Executor executor, Subject subject) throws IOException {
    SampleJob broken = new SampleJob("align", List.of(), false);
    SampleJob blocked = new SampleJob("symmetrize", List.of(broken), true);
    SampleJob first = new SampleJob("tune", List.of(), true);
    SampleJob second = new SampleJob("decode", List.of(first), true);
    List<Job> jobs = List.of(broken, blocked, first, second);
    executor.execute(new Graph(jobs, 2, false, subject.newFolder()));
    for (SampleJob job : List.of(broken, blocked, first, second)) {
      if (job.early().get()) {
        throw new Violation("It runs a job before its dependencies are done, or after one failed.");
      }
    }
    if (!second.isDone() && !first.sentAway().get()) {
      throw new Violation("It leaves a job undone, though its dependencies can succeed.");
    }
  }

  private record Graph(List<Job> jobs, int localCapacity, boolean isDetached, Path folder)
      implements JobGraph {}

  private record SampleJob(
      String verb,
      List<Job> dependencies,
      boolean succeeds,
      AtomicBoolean ran,
      AtomicBoolean early,
      AtomicBoolean sentAway)
      implements Job {

    SampleJob(String verb, List<Job> dependencies, boolean succeeds) {
      this(
          verb,
          dependencies,
          succeeds,
          new AtomicBoolean(),
          new AtomicBoolean(),
          new AtomicBoolean());
    }

    @Override
    public String name() {
      return verb;
    }

    @Override
    public String key() {
      return "%064x".formatted(verb.hashCode());
    }

    @Override
    public boolean run() {
      early.set(!dependencies.stream().allMatch(Job::isDone));
      ran.set(true);
      return succeeds;
    }

    @Override
    public List<String> command(int threads) {
      sentAway.set(true);
      return List.of(Boolean.toString(succeeds));
    }

    @Override
    public boolean isDone() {
      return succeeds && ran.get();
    }

    @Override
    public void fail(String cause) {}
  }
}
