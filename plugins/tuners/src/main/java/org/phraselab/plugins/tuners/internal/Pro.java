package org.phraselab.plugins.tuners.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.ScoreVector;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.api.tuning.TuningProblem;

/**
 * Pairwise ranking optimization: minimize the sum of log(1 + exp(-w.(h+ - h-))) over sampled pairs
 * of a better and a worse candidate, plus an L2 penalty (Hopkins and May 2011). The penalty draws
 * sparse weights toward 0, and dense ones toward their latest values.
 */
@Extension
@ExtensionType(
    name = "pro",
    summary = "Pairwise ranking optimization, for dense and sparse scores.")
public final class Pro implements Tuner {
  /** The settings of {@code pro}. */
  public record Settings(
      @Setting(byDefault = "5000", min = 1, max = 1e6, doc = "Pairs drawn for each sentence.")
          int samples,
      @Setting(
              byDefault = "50",
              min = 1,
              max = 1e4,
              doc = "How many of them are kept: those that differ most by the metric.")
          int pairs,
      @Setting(byDefault = "100", min = 1e-6, max = 1e9, doc = "The strength of the L2 penalty.")
          double regularization,
      @Setting(
              byDefault = "0.7",
              min = 0.01,
              max = 1,
              doc = "How far the weights move toward each iteration's solution.")
          double interpolation) {}

  private record Draw(int better, int worse, double gap) {}

  /** The scores of a better candidate less those of a worse one. */
  private record Contrast(ScoreVector scores, double heldScore) {}

  private final Settings settings;
  private final Workers workers;

  public Pro(Settings settings, Workers workers) {
    this.settings = settings;
    this.workers = workers;
  }

  @Override
  public double[] tune(TuningProblem problem) {
    List<Contrast> contrasts = new ArrayList<>();
    workers.inOrder(
        problem.lists().size(),
        (sentence, worker) -> contrasts(problem, sentence),
        contrasts::addAll);
    double[] start = problem.start();
    double[] prior = Arrays.copyOf(Arrays.copyOf(start, problem.denseCount()), start.length);
    double[] solution =
        Lbfgs.minimize(
            (weights, gradient) ->
                rankingLoss(contrasts, weights, gradient) + penalty(prior, weights, gradient),
            start);
    return Vectors.moved(start, settings.interpolation(), Vectors.moved(solution, -1, start));
  }

  private List<Contrast> contrasts(TuningProblem problem, int sentence) {
    CandidateList list = problem.lists().get(sentence);
    double[] gains = new double[list.size()];
    Arrays.setAll(gains, candidate -> problem.sentenceGain(list.statistics(candidate)));
    double[] held = list.modelScores(new double[problem.start().length]);
    List<Contrast> contrasts = new ArrayList<>();
    PriorityQueue<Draw> draws = widestDraws(gains, problem.random(sentence));
    for (Draw draw = draws.poll(); draw != null; draw = draws.poll()) {
      ScoreVector difference = list.scores(draw.better()).minus(list.scores(draw.worse()));
      contrasts.add(new Contrast(difference, held[draw.better()] - held[draw.worse()]));
    }
    return contrasts;
  }

  private PriorityQueue<Draw> widestDraws(double[] gains, Random random) {
    PriorityQueue<Draw> kept =
        new PriorityQueue<>(
            Comparator.comparingDouble(Draw::gap)
                .thenComparingInt(Draw::better)
                .thenComparingInt(Draw::worse));
    double toBeat = 0;
    for (int sample = 0; sample < settings.samples(); sample++) {
      int one = random.nextInt(gains.length);
      int other = random.nextInt(gains.length);
      double gap = gains[one] - gains[other];
      if (Math.abs(gap) > toBeat) {
        kept.add(gap > 0 ? new Draw(one, other, gap) : new Draw(other, one, -gap));
        if (kept.size() > settings.pairs()) {
          toBeat = kept.remove().gap();
        }
      }
    }
    return kept;
  }

  private static double rankingLoss(List<Contrast> contrasts, double[] weights, double[] gradient) {
    double loss = 0;
    for (Contrast contrast : contrasts) {
      double margin = contrast.scores().dot(weights) + contrast.heldScore();
      double odds = StableMath.exp(-Math.abs(margin));
      loss += StableMath.log(1 + odds) + Math.max(0, -margin);
      contrast.scores().addTo(gradient, -(margin > 0 ? odds : 1) / (1 + odds));
    }
    return loss;
  }

  private double penalty(double[] prior, double[] weights, double[] gradient) {
    double[] offsets = Vectors.moved(weights, -1, prior);
    Vectors.add(gradient, settings.regularization(), offsets);
    return settings.regularization() * Vectors.dot(offsets, offsets) / 2;
  }
}
