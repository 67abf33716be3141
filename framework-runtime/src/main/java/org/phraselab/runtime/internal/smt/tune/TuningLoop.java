package org.phraselab.runtime.internal.smt.tune;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.api.tuning.TuningProblem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Translates the dev set and renews the weights in turn, until no new candidate appears, the
 * weights settle or the limit is reached (after Och 2003).
 */
public final class TuningLoop {
  private static final Logger LOG = LoggerFactory.getLogger(TuningLoop.class);

  private final Tuner tuner;
  private final TuningSettings settings;
  private final Workers workers;
  private final Progress progress;

  /** Iteration 0 does not depend on the seed, so another seed's tuning may have made it already. */
  @FunctionalInterface
  interface FirstPass {
    Iteration of(Supplier<Iteration> translation);
  }

  public TuningLoop(Tuner tuner, TuningSettings settings, Workers workers, Progress progress) {
    this.tuner = tuner;
    this.settings = settings;
    this.workers = workers;
    this.progress = progress;
  }

  /**
   * Tunes, going on from the iterations that the folder holds; the result is the same without them.
   *
   * @param checkpointFolder for this task and these settings alone; the caller removes it when the
   *     result is safe
   */
  TuningResult run(TuningTask task, Path checkpointFolder, FirstPass firstPass) throws IOException {
    FreeWeights free = new FreeWeights(task);
    if (!tuner.needsCandidates() || free.isEmpty()) {
      return new TuningResult(task.start(), List.of(), List.of());
    }
    if (task.dev().isEmpty()) {
      throw new InputException("The dev set is empty. Give corpus.dev, or set tuner.type = none.");
    }
    DevMetric onDev = new DevMetric(settings.metric(), task.text(), task.dev(), workers);
    Metric metric = onDev.metric();
    CandidatePool pool =
        new CandidatePool(task.dev().size(), free.denseCount(), metric.statisticCount());
    TuningState state = new TuningState(metric, free, pool, task.seed());
    DevTranslator translator = new DevTranslator(task, onDev, free, pool, workers);
    Checkpoints checkpoints = new Checkpoints(checkpointFolder);
    resume(state, checkpoints);
    Optional<double[]> weights = state.iterations() == 0 ? Optional.of(free.start()) : next(state);
    while (weights.isPresent()) {
      double[] tried = weights.get();
      Supplier<Iteration> pass = () -> translate(translator, tried, state.iterations());
      Iteration iteration = state.iterations() == 0 ? firstPass.of(pass) : pass.get();
      checkpoints.save(state.iterations(), iteration);
      state.add(iteration);
      LOG.info(
          "Tuning iteration {}: dev score {}, {} candidates",
          state.iterations() - 1,
          rounded(iteration.score()),
          pool.size());
      weights = next(state);
    }
    TuningResult result = state.result();
    result.notices().forEach(LOG::warn);
    return result;
  }

  private static void resume(TuningState state, Checkpoints checkpoints) throws IOException {
    for (Optional<Iteration> saved = checkpoints.load(0);
        saved.isPresent();
        saved = checkpoints.load(state.iterations())) {
      state.add(saved.get());
    }
    if (state.iterations() > 0) {
      LOG.info("Tuning resumes after iteration {}", state.iterations() - 1);
    }
  }

  private Iteration translate(DevTranslator translator, double[] weights, int number) {
    // The last weights are only judged: no tuner will see their candidates.
    int nBest = number == settings.iterations() ? 1 : settings.nBest();
    try (Progress.Meter meter = progress.start("tune, iteration " + number, translator.size())) {
      return translator.translate(weights, nBest, meter);
    }
  }

  /** The weights to try next, or nothing if tuning is over. */
  private Optional<double[]> next(TuningState state) {
    if (state.iterations() > settings.iterations()) {
      return stop(state, "the limit of iterations is reached");
    }
    if (!state.grew()) {
      return stop(state, "no new candidate appeared");
    }
    TuningProblem problem = state.problem();
    if (TuningNotices.isFlat(problem)) {
      return stop(state, "all candidates score alike");
    }
    double[] weights = new CheckedTuner(tuner).tune(problem);
    if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      return stop(state, "the tuner found no weight other than 0");
    }
    if (hasSettled(problem.start(), weights)) {
      return stop(state, "the weights have settled");
    }
    double[] start = problem.start();
    double reach = state.reach();
    Arrays.setAll(start, i -> ((1 - reach) * start[i]) + (reach * weights[i]));
    return Optional.of(start);
  }

  private boolean hasSettled(double[] before, double[] after) {
    double squaredMove = 0;
    double squaredLength = 0;
    for (int i = 0; i < before.length; i++) {
      squaredMove += (after[i] - before[i]) * (after[i] - before[i]);
      squaredLength += before[i] * before[i];
    }
    return Math.sqrt(squaredMove) <= settings.tolerance() * Math.sqrt(squaredLength);
  }

  private static Optional<double[]> stop(TuningState state, String reason) {
    LOG.info(
        "Tuning ends, as {}. It keeps the weights of iteration {}, with dev score {}",
        reason,
        state.best().iteration(),
        rounded(state.best().score()));
    return Optional.empty();
  }

  private static String rounded(double score) {
    return String.format(Locale.ROOT, "%.2f", score);
  }
}
