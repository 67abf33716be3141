package org.phraselab.plugins.tuners.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.phraselab.api.tuning.ScoreVector;
import org.phraselab.api.tuning.TuningProblem;

/** One run of {@link Mira}: passes over the sentences in random order, and the mean weights. */
final class MiraRun {
  /** Where a run gets a sentence's candidates. */
  interface Lists {
    /**
     * Those that include the best, the hope and the fear.
     *
     * @param gains the model score that each statistic is worth
     */
    Rivals of(int sentence, double[] weights, double[] gains);
  }

  private final TuningProblem problem;
  private final Lists lists;
  private final double[] rates;
  private final double gainScale;
  private final double maxStep;
  private final Background background;
  private final double[] weights;
  // The sum of each update times the visits before it, from which the mean follows in one pass.
  private final double[] delayedUpdates;
  private long visits;
  private double[] statisticGains;

  /**
   * A run from the problem's starting weights.
   *
   * @param rates how readily each weight moves
   * @param gainScale the model score that one point of corpus gain is worth
   */
  MiraRun(
      TuningProblem problem,
      Background start,
      Lists lists,
      double[] rates,
      double gainScale,
      double maxStep) {
    this.problem = problem;
    this.lists = lists;
    this.rates = rates;
    this.gainScale = gainScale;
    this.maxStep = maxStep;
    background = new Background(start);
    statisticGains = Vectors.scaled(start.slopes(), gainScale);
    weights = problem.start();
    delayedUpdates = new double[weights.length];
  }

  /** The mean of the weights after each visit to a sentence. */
  double[] meanWeights(int epochs, Random random) {
    int[] order = IntStream.range(0, problem.lists().size()).toArray();
    for (int epoch = 0; epoch < epochs; epoch++) {
      for (int sentence : IntArrays.shuffle(order, random)) {
        visit(sentence);
        visits++;
      }
    }
    return Vectors.moved(weights, -1.0 / visits, delayedUpdates);
  }

  private void visit(int sentence) {
    Rivals list = lists.of(sentence, weights, statisticGains);
    double[] scores = list.modelScores(weights);
    if (background.choose(sentence, list.statistics(list.leader(scores)))) {
      statisticGains = Vectors.scaled(background.slopes(), gainScale);
      // Other gains may call for a longer shortlist.
      Rivals renewed = lists.of(sentence, weights, statisticGains);
      if (!renewed.equals(list)) {
        list = renewed;
        scores = list.modelScores(weights);
      }
    }
    learn(list, scores);
  }

  private void learn(Rivals list, double[] scores) {
    double[] gains = list.weightedStatistics(statisticGains);
    int hope = list.leader(scores, 1, gains);
    int fear = list.leader(scores, -1, gains);
    double loss = (gains[hope] - gains[fear]) - (scores[hope] - scores[fear]);
    if (loss > 0) {
      update(list.scores(hope).minus(list.scores(fear)), loss);
    }
  }

  private void update(ScoreVector difference, double loss) {
    double squaredNorm = 0;
    for (int entry = 0; entry < difference.size(); entry++) {
      double value = difference.value(entry);
      squaredNorm += rates[difference.index(entry)] * value * value;
    }
    double step = Math.min(maxStep, loss / squaredNorm);
    for (int entry = 0; entry < difference.size(); entry++) {
      int index = difference.index(entry);
      double change = step * rates[index] * difference.value(entry);
      weights[index] += change;
      delayedUpdates[index] += (double) visits * change;
    }
  }
}
