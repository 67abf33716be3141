package org.phraselab.runtime.internal.lab.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.phraselab.api.InputException;
import org.phraselab.api.executor.Job;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.execute.Failure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A missing step as an executor sees it. */
final class StepJob implements Job {
  private static final Logger LOG = LoggerFactory.getLogger(StepJob.class);

  private final Computation computation;
  private final Step step;
  private final List<Job> dependencies;
  private final List<Goal> goals = new ArrayList<>();
  private volatile boolean doneByAnotherRun;

  StepJob(Computation computation, Step step, List<Job> dependencies) {
    this.computation = computation;
    this.step = step;
    this.dependencies = dependencies;
  }

  void serve(Goal goal) {
    goals.add(goal);
  }

  boolean wasComputedFor(Goal goal) {
    return !doneByAnotherRun
        && goals.stream()
            .filter(each -> !computation.hasFailed(each))
            .limit(1)
            .anyMatch(goal::equals);
  }

  @Override
  public String verb() {
    return step.verb();
  }

  @Override
  public String name() {
    String label = goals.get(0).label();
    return label.isEmpty() || goals.size() > 1 ? step.name() : step.name() + " (" + label + ")";
  }

  @Override
  public String key() {
    return step.key();
  }

  @Override
  public List<Job> dependencies() {
    return dependencies;
  }

  @Override
  public boolean run() {
    if (goals.stream().allMatch(computation::hasFailed)) {
      return false;
    }
    try {
      if (computation.cache().compute(step, () -> LOG.info("{} ...", name()))) {
        long millis = computation.find(step).orElseThrow().millis();
        LOG.info("{}: done in {} s", name(), String.format(Locale.ROOT, "%.1f", millis / 1000.0));
      } else {
        doneByAnotherRun = true;
      }
      return true;
    } catch (IOException | RuntimeException | Error e) {
      LOG.debug("The failure in full:", e);
      fail(Failure.of(e));
      return false;
    }
  }

  @Override
  public List<String> command(int threads) {
    try {
      return goals.get(0).launch().orElseThrow().command(step, threads);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public boolean isDone() {
    try {
      return computation.find(step).isPresent();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public void fail(String cause) {
    fail(new Failure(1, cause));
  }

  @Override
  public void failForInput(String cause) {
    fail(Failure.of(new InputException(cause)));
  }

  private void fail(Failure failure) {
    String message = "The step '" + name() + "' failed. " + failure.message();
    computation.fail(goals, new Failure(failure.exitCode(), message));
  }
}
