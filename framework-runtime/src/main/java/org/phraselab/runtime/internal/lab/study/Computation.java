package org.phraselab.runtime.internal.lab.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.executor.Executor;
import org.phraselab.api.executor.Job;
import org.phraselab.api.executor.JobGraph;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.cache.ShutdownAction;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.cache.StepCache;
import org.phraselab.runtime.internal.engine.execute.Failure;
import org.phraselab.runtime.internal.engine.execute.LocalExecutor;
import org.phraselab.runtime.internal.lab.records.StepRecord;
import org.phraselab.runtime.internal.smt.pipeline.Laboratory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds which steps of some goals the cache lacks, and has an executor compute those, each once.
 */
public final class Computation {
  private static final Logger LOG = LoggerFactory.getLogger(Computation.class);

  private final Laboratory lab;
  private final StepCache cache;
  private final Map<String, Manifest> finished = new ConcurrentHashMap<>();
  private final Map<String, StepJob> jobs = new LinkedHashMap<>();
  private final Map<Goal, Failure> failures = new ConcurrentHashMap<>();
  private volatile boolean reporting;

  /** Looks the steps up, which checks those that are there for damage. */
  public Computation(Laboratory lab, StepCache cache, List<Goal> goals) throws IOException {
    this.lab = lab;
    this.cache = cache;
    for (Goal goal : goals) {
      for (Step step : goal.steps()) {
        add(step, goal);
      }
    }
  }

  /** Computes steps in this process, and throws the failure if there is one. */
  public static void runLocally(Laboratory lab, StepCache cache, List<Step> steps)
      throws IOException {
    Computation computation = new Computation(lab, cache, List.of(Goal.local("", steps)));
    computation.runLocally();
  }

  private void add(Step step, Goal goal) throws IOException {
    if (!jobs.containsKey(step.key()) && find(step).isPresent()) {
      return;
    }
    for (Step part : step.parts()) {
      add(part, goal);
    }
    List<Job> dependencies =
        Stream.concat(step.inputs().stream(), step.parts().stream())
            .map(Step::key)
            .distinct()
            .filter(jobs::containsKey)
            .<Job>map(jobs::get)
            .toList();
    jobs.computeIfAbsent(step.key(), key -> new StepJob(this, step, dependencies)).serve(goal);
  }

  /** Whether the step was missing from the cache at the start. */
  public boolean isMissing(Step step) {
    return jobs.containsKey(step.key());
  }

  /** Whether the executor has anything to do. */
  public boolean hasWork() {
    return !jobs.isEmpty();
  }

  /** Runs the missing steps in this process, and throws the first failure. */
  private void runLocally() throws IOException {
    Workers workers = lab.services().workers();
    run(new LocalExecutor(new LocalExecutor.Settings(Optional.empty()), workers), false, false);
    Optional<Failure> failure = failures.values().stream().findFirst();
    if (failure.isPresent() && failure.get().isMistake()) {
      throw new InputException(failure.get().message());
    }
    if (failure.isPresent()) {
      throw new IOException(failure.get().message());
    }
  }

  /** Hands the missing steps to an executor, and tells the user of each failure as it happens. */
  void run(Executor executor, boolean detached) throws IOException {
    run(executor, detached, true);
  }

  private void run(Executor executor, boolean detached, boolean report) throws IOException {
    if (jobs.isEmpty()) {
      return;
    }
    reporting = report;
    ShutdownAction onInterrupt = new ShutdownAction(executor::cancel);
    try {
      List<Job> all = List.copyOf(jobs.values());
      executor.execute(new Graph(all, lab.stepsAtOnce(), detached, lab.workspace().jobs()));
    } finally {
      onInterrupt.cancelOrStop();
    }
  }

  /** The failure of one of a goal's steps, if there has been one. */
  Optional<Failure> reportedFailure(Goal goal) {
    return Optional.ofNullable(failures.get(goal));
  }

  /** Why a goal is not reached, once the executor has returned. */
  Optional<Failure> failure(Goal goal) throws IOException {
    for (Step step : goal.steps()) {
      if (!failures.containsKey(goal) && find(step).isEmpty()) {
        fail(List.of(goal), new Failure(1, "The executor did not run the step '" + step + "'."));
      }
    }
    return reportedFailure(goal);
  }

  /** How a finished step went. One that goals share counts as computed for the first alone. */
  StepRecord record(Step step, Goal goal) throws IOException {
    Manifest manifest = find(step).orElseThrow();
    StepJob job = jobs.get(step.key());
    boolean computed = job != null && job.wasComputedFor(goal);
    double seconds = manifest.millis() / 1000.0;
    return new StepRecord(
        step.name(),
        step.key(),
        manifest.digest(),
        manifest.bytes(),
        !computed,
        computed ? seconds : 0,
        seconds);
  }

  Optional<Manifest> find(Step step) throws IOException {
    if (!finished.containsKey(step.key())) {
      cache.find(step).ifPresent(manifest -> finished.put(step.key(), manifest));
    }
    return Optional.ofNullable(finished.get(step.key()));
  }

  StepCache cache() {
    return cache;
  }

  boolean hasFailed(Goal goal) {
    return failures.containsKey(goal);
  }

  void fail(List<Goal> goals, Failure failure) {
    boolean news = false;
    for (Goal goal : goals) {
      news |= failures.putIfAbsent(goal, failure) == null;
    }
    // After Ctrl-C steps fail because their files are taken away, which is no news.
    if (news && reporting && !lab.workspace().isClosed()) {
      LOG.error("{}", failure.message());
    }
  }

  private record Graph(List<Job> jobs, int localCapacity, boolean isDetached, Path folder)
      implements JobGraph {}
}
