package org.phraselab.runtime.internal.lab.study;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.phraselab.api.InputException;
import org.phraselab.api.executor.Executor;
import org.phraselab.runtime.internal.engine.execute.CachedResults;
import org.phraselab.runtime.internal.engine.execute.Computation;
import org.phraselab.runtime.internal.engine.execute.Failure;
import org.phraselab.runtime.internal.engine.execute.Goal;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.study.variants.Study;
import org.phraselab.runtime.internal.lab.study.variants.Variant;
import org.phraselab.runtime.internal.smt.pipeline.Pipeline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One call of {@code run}: a study that is checked and planned, and can be carried out. */
public final class StudyRun {
  private static final Logger LOG = LoggerFactory.getLogger(StudyRun.class);

  private final long startedMillis = System.currentTimeMillis();
  private final Engine engine;
  private final RecordStore store;
  private final Study study;
  private final Executor executor;
  private final CachedResults results;
  private final List<VariantPlan> variants = new ArrayList<>();
  private final List<Planned> runs = new ArrayList<>();
  private final List<Failed> failed = new ArrayList<>();

  private record Planned(VariantPlan variant, Pipeline plan, Goal goal, JobFile jobFile) {}

  /** A run that gave no record. */
  public record Failed(String variant, long seed, Failure failure) {}

  /** The records, the baseline's first, and the runs that failed. */
  public record Result(List<StoredRun> records, List<Failed> failed) {
    /** 0 if nothing failed, 2 if all failures are mistakes in the input, and 1 otherwise. */
    public int exitCode() {
      return failed.stream().mapToInt(run -> run.failure().exitCode()).min().orElse(0);
    }
  }

  /** What a run would do. */
  public record Forecast(String experiment, String variant, long seed, List<Outlook> steps) {}

  /**
   * Whether a step is in the cache.
   *
   * @param key its key if the inputs are there, and else its plan name
   * @param status "cached", "will run", or "may run" if that depends on what its inputs will hold
   */
  public record Outlook(String name, String key, boolean cached, String status) {}

  StudyRun(Studies studies, Study study, boolean dry) {
    engine = studies.engine();
    store = studies.records();
    results = new CachedResults(engine, engine.workspace().cache(), dry);

    this.study = study;
    Place block = study.executor();
    Configured<Executor> configured =
        engine
            .extensions(study.variants().get(0).config())
            .configure(Executor.class, block.value(), block.key());
    configured.check(engine.services());
    executor = configured.create(engine.services());
    int shards = Math.max(1, executor.shards());
    Snapshot snapshot = Snapshot.forCache(engine, results, shards);
    for (Variant variant : study.variants()) {
      try {
        add(new VariantPlan(studies.planner(), snapshot, variant), shards);
      } catch (RuntimeException | LinkageError e) {
        refuseOrSkip(variant, e);
      }
    }
  }

  private void add(VariantPlan variant, int shards) {
    variants.add(variant);
    JobFile jobFile = new JobFile(engine, variant, shards);
    for (Pipeline run : variant.runs()) {
      Goal goal =
          new Goal(
              label(variant.variant(), run.seed()), run.steps(), Optional.of(jobFile::command));
      runs.add(new Planned(variant, run, goal, jobFile));
    }
  }

  private String label(Variant variant, long seed) {
    List<String> parts = new ArrayList<>();
    if (study.variants().size() > 1) {
      parts.add(variant.name());
    }
    if (variant.seeds().size() > 1) {
      parts.add("seed " + seed);
    }
    return String.join(", ", parts);
  }

  /** A mistake stops the study, but a plugin that breaks stops only its variant. */
  private void refuseOrSkip(Variant variant, Throwable cause) {
    Failure failure = Failure.of(cause);
    boolean baseline = variant.equals(study.variants().get(0));
    String message =
        failure.message() + (baseline ? "" : " (In the variant '" + variant.name() + "'.)");
    if (failure.isMistake()) {
      throw new InputException(message, cause);
    }
    LOG.error("{}", message);
    variant.seeds().forEach(seed -> failed.add(new Failed(variant.name(), seed, failure)));
  }

  /** What is cached and what would run. Nothing is computed or downloaded. */
  public List<Forecast> forecast() throws IOException {
    CorpusNotices.forDryRun().give(variants);
    Set<String> stored = new HashSet<>();
    engine.workspace().cache().keys().forEach(key -> stored.add(Step.prefixOf(key)));
    List<Forecast> forecasts = new ArrayList<>();
    for (Planned run : runs) {
      List<Outlook> steps = new ArrayList<>();
      for (Step step : run.plan.steps()) {
        Optional<String> key = results.key(step);
        boolean cached = results.seal(step).isPresent();
        boolean open = key.isEmpty() && stored.contains(step.keyPrefix());
        String status = cached ? "cached" : open ? "may run" : "will run";
        steps.add(new Outlook(step.name(), key.orElse(step.planName()), cached, status));
      }
      forecasts.add(
          new Forecast(study.name(), run.variant.variant().name(), run.plan.seed(), steps));
    }
    return forecasts;
  }

  /** Computes what is missing, and records each run that succeeds as soon as it ends. */
  public Result run() throws IOException {
    return run(prepare());
  }

  /** Hands over what is missing and returns nothing; or the result, if nothing is missing. */
  public Optional<Result> detach() throws IOException {
    if (!executor.canDetach()) {
      throw study
          .executor()
          .error("--detach needs an executor whose jobs outlive this program, such as slurm.");
    }
    Computation computation = prepare();
    if (!computation.hasWork()) {
      return Optional.of(run(computation));
    }
    for (JobFile jobFile : runs.stream().map(Planned::jobFile).distinct().toList()) {
      jobFile.await();
    }
    computation.detach(executor);
    for (Planned run : runs) {
      computation.failure(run.goal).ifPresent(failure -> fail(run, failure));
    }
    return failed.isEmpty() ? Optional.empty() : Optional.of(new Result(List.of(), failed));
  }

  private Computation prepare() throws IOException {
    engine
        .workspace()
        .reserve(variants.stream().flatMap(JobFile::steps).map(Step::planName).distinct().toList());
    Set<String> checked = new HashSet<>();
    for (VariantPlan variant : variants) {
      variant.checkInputs(checked);
    }
    Computation computation =
        new Computation(engine, results, runs.stream().map(Planned::goal).toList());
    CorpusNotices.beforeRun(computation.hasWork()).give(variants);
    return computation;
  }

  private Result run(Computation computation) throws IOException {
    Recorder recorder = new Recorder(engine, store, results, study.name(), startedMillis);
    Map<Goal, Integer> positions = new HashMap<>();
    runs.forEach(run -> positions.put(run.goal, positions.size()));
    Map<Integer, StoredRun> records = new ConcurrentSkipListMap<>();
    computation.run(
        executor,
        goal -> {
          int position = requireNonNull(positions.get(goal));
          Planned run = runs.get(position);
          Predicate<Step> computed = step -> computation.wasComputedFor(step, goal);
          try {
            records.put(position, recorder.save(run.variant, run.plan, position, computed));
          } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
          }
        });
    Set<String> notices = new LinkedHashSet<>();
    Set<JobFile> settled = runs.stream().map(Planned::jobFile).collect(Collectors.toSet());
    for (Planned run : runs) {
      Optional<Failure> failure = computation.failure(run.goal);
      if (failure.isPresent()) {
        fail(run, failure.get());
        settled.remove(run.jobFile);
      } else {
        notices.addAll(run.plan.notices());
      }
    }
    for (JobFile jobFile : settled) {
      jobFile.remove();
    }
    notices.forEach(notice -> LOG.warn("{}", notice));
    return new Result(List.copyOf(records.values()), List.copyOf(failed));
  }

  private void fail(Planned run, Failure failure) {
    failed.add(new Failed(run.variant.variant().name(), run.plan.seed(), failure));
  }

  /** The exit code for the failures so far, such as variants that could not be planned. */
  public int exitCodeSoFar() {
    return new Result(List.of(), failed).exitCode();
  }
}
