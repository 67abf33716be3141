package org.phraselab.runtime.internal.engine.execute;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.executor.Executor;
import org.phraselab.api.executor.Job;
import org.phraselab.api.executor.JobGraph;
import org.phraselab.runtime.internal.engine.cache.ShutdownAction;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds which steps of some goals are missing, and has an executor compute those, each once. A step
 * whose inputs come out as before is found when its turn comes, and does not run.
 */
public final class Computation {
  private static final Logger LOG = LoggerFactory.getLogger(Computation.class);

  private final Engine engine;
  private final Store store;
  private final Map<String, StepJob> jobs = new LinkedHashMap<>();
  private final Map<Goal, Set<StepJob>> awaited = new LinkedHashMap<>();
  private final Map<Goal, Failure> failures = new ConcurrentHashMap<>();
  private volatile Voice voice = Voice.STEPS;
  private volatile Consumer<Goal> onReached = goal -> {};

  /** What the user is told while the steps run. */
  enum Voice {
    NOTHING,
    STEPS,
    STEPS_AND_FAILURES
  }

  /** Looks the steps up, which checks those that are there for damage. */
  public Computation(Engine engine, Store store, List<Goal> goals) throws IOException {
    this.engine = engine;
    this.store = store;
    for (Goal goal : goals) {
      awaited.put(goal, new HashSet<>());
      for (Step step : goal.steps()) {
        add(step, goal);
      }
    }
  }

  /** Computes steps and their inputs in this process, and throws the failure if there is one. */
  public static void runLocally(Engine engine, Store store, List<Step> steps) throws IOException {
    new Computation(engine, store, List.of(Goal.local("", steps))).runLocally(Voice.STEPS);
  }

  /** The same without a word about steps, for a command that has only one result. */
  public static void runQuietly(Engine engine, Store store, List<Step> steps) throws IOException {
    new Computation(engine, store, List.of(Goal.local("", steps))).runLocally(Voice.NOTHING);
  }

  private void add(Step step, Goal goal) throws IOException {
    if (!jobs.containsKey(step.planName()) && store.folderOf(step).isPresent()) {
      return;
    }
    for (Step part : step.parts()) {
      add(part, goal);
    }
    List<Job> dependencies =
        Stream.concat(step.inputs().stream(), step.parts().stream())
            .map(Step::planName)
            .distinct()
            .filter(jobs::containsKey)
            .<Job>map(jobs::get)
            .toList();
    StepJob job =
        jobs.computeIfAbsent(step.planName(), key -> new StepJob(this, step, dependencies));
    if (requireNonNull(awaited.get(goal)).add(job)) {
      job.serve(goal);
    }
  }

  /** Whether the executor has anything to do. */
  public boolean hasWork() {
    return !jobs.isEmpty();
  }

  private void runLocally(Voice chosen) throws IOException {
    Workers workers = engine.services().workers();
    run(new LocalExecutor(new LocalExecutor.Settings(Optional.empty()), workers), false, chosen);
    Optional<Failure> failure = failures.values().stream().findFirst();
    if (failure.isPresent() && failure.get().isMistake()) {
      throw new InputException(failure.get().message());
    }
    if (failure.isPresent()) {
      throw new IOException(failure.get().message());
    }
  }

  /**
   * Has the missing steps computed, and tells the user of each failure as it happens.
   *
   * @param reached hears of each goal once, as soon as its last step is done, on any thread
   */
  public void run(Executor executor, Consumer<Goal> reached) throws IOException {
    onReached = reached;
    voice = Voice.STEPS_AND_FAILURES;
    List<Goal> goals = List.copyOf(awaited.keySet());
    goals.forEach(this::announceIfReached);
    run(executor, false, voice);
    for (Goal goal : goals) {
      for (StepJob job : stillAwaited(goal)) {
        if (!hasFailed(goal) && !job.isDone()) {
          fail(List.of(goal), new Failure(1, "The executor did not run '" + job.name() + "'."));
        }
      }
    }
  }

  /** Hands the missing steps to an executor whose jobs outlive this program. */
  public void detach(Executor executor) throws IOException {
    run(executor, true, Voice.STEPS_AND_FAILURES);
  }

  private void run(Executor executor, boolean detached, Voice chosen) throws IOException {
    if (jobs.isEmpty()) {
      return;
    }
    voice = chosen;
    ShutdownAction onInterrupt = new ShutdownAction(() -> stop(executor));
    try {
      List<Job> all = List.copyOf(jobs.values());
      executor.execute(
          new Jobs(
              all,
              Engine.stepsAtOnce(engine.services().workers()),
              detached,
              engine.workspace().jobs()));
    } finally {
      onInterrupt.cancelOrStop();
    }
  }

  private static void stop(Executor executor) {
    if (executor.canDetach() && ShutdownAction.isHangUp()) {
      executor.detach();
    } else {
      executor.cancel();
    }
  }

  private synchronized List<StepJob> stillAwaited(Goal goal) {
    return jobs.values().stream().filter(awaited.getOrDefault(goal, Set.of())::contains).toList();
  }

  void done(StepJob job, List<Goal> goals) {
    synchronized (this) {
      goals.forEach(
          goal -> Optional.ofNullable(awaited.get(goal)).ifPresent(set -> set.remove(job)));
    }
    goals.forEach(this::announceIfReached);
  }

  private void announceIfReached(Goal goal) {
    synchronized (this) {
      if (hasFailed(goal) || !awaited.remove(goal, Set.of())) {
        return;
      }
    }
    try {
      onReached.accept(goal);
    } catch (RuntimeException | Error e) {
      LOG.debug("The failure in full:", e);
      fail(List.of(goal), Failure.of(e));
    }
  }

  /** Why a goal was not reached. */
  public Optional<Failure> failure(Goal goal) {
    return Optional.ofNullable(failures.get(goal));
  }

  /** Whether a step was computed for this goal. One that goals share counts for the first alone. */
  public boolean wasComputedFor(Step step, Goal goal) {
    StepJob job = jobs.get(step.planName());
    return job != null && job.wasComputedFor(goal);
  }

  Store store() {
    return store;
  }

  boolean namesSteps() {
    return voice != Voice.NOTHING;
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
    if (news && voice == Voice.STEPS_AND_FAILURES && !engine.workspace().isClosed()) {
      LOG.error("{}", failure.message());
    }
  }

  private record Jobs(List<Job> jobs, int localCapacity, boolean isDetached, Path folder)
      implements JobGraph {}
}
