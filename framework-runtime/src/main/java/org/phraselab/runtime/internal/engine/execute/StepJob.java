package org.phraselab.runtime.internal.engine.execute;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.api.executor.Job;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A missing step as an executor sees it. */
final class StepJob implements Job {
  private static final Logger LOG = LoggerFactory.getLogger(StepJob.class);

  private final Computation computation;
  private final Step step;
  private final List<Job> dependencies;
  private final List<Goal> goals = new ArrayList<>();
  private final Instant planned = Instant.now();
  private volatile boolean computed;
  private volatile boolean done;

  StepJob(Computation computation, Step step, List<Job> dependencies) {
    this.computation = computation;
    this.step = step;
    this.dependencies = dependencies;
  }

  void serve(Goal goal) {
    goals.add(goal);
  }

  boolean wasComputedFor(Goal goal) {
    return computed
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
    return step.planName();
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
    Thread thread = Thread.currentThread();
    String own = thread.getName();
    thread.setName(PluginWatch.IN_STEP + name());
    try {
      Stopwatch watch = Stopwatch.createUnstarted();
      Runnable starting =
          () -> {
            watch.start();
            say(name() + " ...");
          };
      if (result().isEmpty() && computation.store().compute(step, starting)) {
        computed = true;
        double seconds = watch.elapsed().toMillis() / 1000.0;
        say(String.format(Locale.ROOT, "%s: done in %.1f s", name(), seconds));
      }
    } catch (IOException | RuntimeException | Error e) {
      LOG.debug("The failure in full:", e);
      fail(Failure.of(e));
      return false;
    } finally {
      thread.setName(own);
    }
    finish();
    return true;
  }

  private void say(String line) {
    if (computation.namesSteps()) {
      LOG.info("{}", line);
    }
  }

  /** A part is not needed once the whole is there. */
  private Optional<Path> result() throws IOException {
    Optional<Path> whole =
        step.whole().isEmpty()
            ? Optional.empty()
            : computation.store().folderOf(step.whole().get());
    return whole.isPresent() ? whole : computation.store().folderOf(step);
  }

  private void finish() {
    done = true;
    computation.done(this, goals);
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
      Optional<Path> result = done ? Optional.empty() : result();
      if (result.isPresent()) {
        // Another process was given the job, and may only have found an older result.
        computed |= Files.getLastModifiedTime(result.get()).toInstant().isAfter(planned);
        dependencies.forEach(Job::isDone);
        finish();
      }
      return done;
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
    String place = computation.namesSteps() ? "The step '" + name() + "' failed. " : "";
    computation.fail(goals, new Failure(failure.exitCode(), place + failure.message()));
  }
}
