package org.phraselab.plugins.tuners.internal;

import java.util.Arrays;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.api.tuning.TuningProblem;

/**
 * Batch MIRA (Cherry and Foster 2012). For each sentence, hope = argmax(w.h + gain) and fear =
 * argmax(w.h - gain); with d = h(hope) - h(fear), w += min(C, (gain(hope) - gain(fear) - w.d) /
 * |d|^2) d. The result is the mean of w over all steps of several runs.
 *
 * <p>A gain is a candidate's effect on the corpus score. Gains and dense scores are measured in
 * their own spreads, so that the same settings serve any metric, sentence length and feature.
 */
@Extension
@ExtensionType(name = "mira", summary = "Batch hope-fear MIRA, for dense and sparse scores.")
public final class Mira implements Tuner {
  // A dense score that hardly ever varies must not get a huge weight from a few sentences.
  private static final double LEAST_SPREAD = 0.3;

  /** The settings of {@code mira}. */
  public record Settings(
      @Setting(byDefault = "10", min = 1, max = 1e4, doc = "Passes over the dev set in one run.")
          int epochs,
      @Setting(
              byDefault = "4",
              min = 1,
              max = 1000,
              doc = "Runs in different random orders, whose weights are averaged.")
          int runs,
      @Setting(byDefault = "0.005", min = 1e-9, max = 1e6, doc = "The largest step, C.")
          double maxStep,
      @Setting(
              byDefault = "2",
              min = 1e-6,
              max = 1e6,
              doc =
                  "The margin in model score that is required for each standard deviation of gain in the metric.")
          double margin,
      @Setting(
              byDefault = "1",
              min = 0,
              max = 1e6,
              doc = "How readily sparse weights move, relative to dense ones.")
          double sparseRate) {}

  private final Settings settings;
  private final Workers workers;

  public Mira(Settings settings, Workers workers) {
    this.settings = settings;
    this.workers = workers;
  }

  @Override
  public double[] tune(TuningProblem problem) {
    ScoreSpreads spreads = new ScoreSpreads(problem);
    Background start = new Background(problem);
    double[] slopes = start.slopes();
    double gainSpread = spreads.of(list -> list.weightedStatistics(slopes));
    if (gainSpread == 0) {
      return problem.start();
    }
    double[] rates = rates(problem, spreads.ofDenseScores());
    double gainScale = settings.margin() / gainSpread;
    Shortlists lists = new Shortlists(problem, rates, Vectors.scaled(slopes, gainScale));
    double[] mean = new double[rates.length];
    workers.inOrder(
        settings.runs(),
        (run, worker) ->
            new MiraRun(problem, start, lists, rates, gainScale, settings.maxStep())
                .meanWeights(settings.epochs(), problem.random(run)),
        weights -> Vectors.add(mean, 1.0 / settings.runs(), weights));
    return mean;
  }

  private double[] rates(TuningProblem problem, double[] spreads) {
    double[] rates = new double[problem.start().length];
    Arrays.fill(rates, settings.sparseRate());

    for (int score = 0; score < spreads.length; score++) {
      double spread = Math.max(LEAST_SPREAD, spreads[score]);
      rates[score] = 1 / (spread * spread);
    }
    return rates;
  }
}
