package org.phraselab.runtime.internal.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phraselab.api.InputException;
import org.phraselab.api.executor.Executor;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.execute.Failure;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.lab.records.StepRecord;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.study.variants.Study;
import org.phraselab.runtime.internal.lab.study.variants.Variant;
import org.phraselab.runtime.internal.smt.pipeline.Laboratory;
import org.phraselab.runtime.internal.smt.pipeline.Planning;
import org.phraselab.runtime.internal.smt.pipeline.RunPlan;
import org.phraselab.runtime.internal.smt.pipeline.VariantPlan;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One call of {@code run}: a study that is checked and planned, and can be carried out. */
public final class StudyRun {
  private static final Logger LOG = LoggerFactory.getLogger(StudyRun.class);

  private final long startedMillis = System.currentTimeMillis();
  private final Laboratory lab;
  private final Study study;
  private final Executor executor;
  private final List<VariantPlan> variants = new ArrayList<>();
  private final List<Planned> runs = new ArrayList<>();
  private final List<Failed> failed = new ArrayList<>();

  private record Planned(VariantPlan variant, RunPlan plan, Goal goal, JobFile jobFile) {}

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

  /** Whether a step is in the cache. */
  public record Outlook(String name, String key, boolean cached) {}

  /** Checks every variant, so that a mistake in any stops the study before work starts. */
  public StudyRun(Laboratory lab, Study study) {
    this.lab = lab;
    this.study = study;
    Place block = study.executor();
    Configured<Executor> configured =
        lab.extensions(study.variants().get(0).config())
            .configure(Executor.class, block.value(), block.key());
    configured.check(lab.services());
    executor = configured.create(lab.services());
    int shards = Math.max(1, executor.shards());
    Planning planning = Planning.forCache(lab, lab.workspace().cache(), shards);
    for (Variant variant : study.variants()) {
      try {
        add(new VariantPlan(planning, variant), shards);
      } catch (RuntimeException | LinkageError e) {
        refuseOrSkip(variant, e);
      }
    }
  }

  private void add(VariantPlan variant, int shards) {
    variants.add(variant);
    JobFile jobFile = new JobFile(lab, variant, shards);
    for (RunPlan run : variant.runs()) {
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
    Computation computation = computation();
    Function<Step, Outlook> outlook =
        step -> new Outlook(step.name(), step.key(), !computation.isMissing(step));
    return runs.stream()
        .map(
            run ->
                new Forecast(
                    study.name(),
                    run.variant.variant().name(),
                    run.plan.seed(),
                    run.plan.steps().stream().map(outlook).toList()))
        .toList();
  }

  /** Computes what is missing, and records every run that succeeds. */
  public Result run() throws IOException {
    Computation computation = prepare();
    computation.run(executor, false);
    return record(computation);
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
      return Optional.of(record(computation));
    }
    for (JobFile jobFile : runs.stream().map(Planned::jobFile).distinct().toList()) {
      jobFile.await();
    }
    computation.run(executor, true);
    for (Planned run : runs) {
      computation.reportedFailure(run.goal).ifPresent(failure -> fail(run, failure));
    }
    return failed.isEmpty() ? Optional.empty() : Optional.of(new Result(List.of(), failed));
  }

  private Computation prepare() throws IOException {
    lab.workspace()
        .reserve(variants.stream().flatMap(JobFile::steps).map(Step::key).distinct().toList());
    Set<String> checked = new HashSet<>();
    for (VariantPlan variant : variants) {
      variant.checkInputs(checked);
    }
    return computation();
  }

  private Computation computation() throws IOException {
    return new Computation(lab, lab.workspace().cache(), runs.stream().map(Planned::goal).toList());
  }

  private Result record(Computation computation) throws IOException {
    Recorder recorder = new Recorder(lab, study.name(), startedMillis);
    List<StoredRun> records = new ArrayList<>();
    Set<String> notices = new LinkedHashSet<>();
    Set<JobFile> settled = runs.stream().map(Planned::jobFile).collect(Collectors.toSet());
    for (Planned run : runs) {
      Optional<Failure> failure = computation.failure(run.goal);
      if (failure.isPresent()) {
        fail(run, failure.get());
        settled.remove(run.jobFile);
        continue;
      }
      List<StepRecord> steps = new ArrayList<>();
      for (Step step : run.plan.steps()) {
        steps.add(computation.record(step, run.goal));
      }
      records.add(recorder.save(run.variant, run.plan, steps));
      notices.addAll(run.plan.notices());
    }
    for (JobFile jobFile : settled) {
      jobFile.remove();
    }
    notices.forEach(notice -> LOG.warn("{}", notice));
    return new Result(records, List.copyOf(failed));
  }

  private void fail(Planned run, Failure failure) {
    failed.add(new Failed(run.variant.variant().name(), run.plan.seed(), failure));
  }

  /** The exit code for the failures so far, such as variants that could not be planned. */
  public int exitCodeSoFar() {
    return new Result(List.of(), failed).exitCode();
  }
}
