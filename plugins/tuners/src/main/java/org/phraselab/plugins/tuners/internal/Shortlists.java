package org.phraselab.plugins.tuners.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.TuningProblem;

/**
 * Narrows each list to the candidates that can be the best, the hope or the fear while MIRA stays
 * near its start. The result is that of the whole lists, of which most visits then read a tenth.
 *
 * <p>Each of the three roles goes to the highest value of a linear function. By the Cauchy-Schwarz
 * inequality, a candidate gains on the start's leader at most its distance from that leader times
 * the distance that the function's coefficients have moved. Threads share the shortlists.
 */
final class Shortlists implements MiraRun.Lists {
  // Rounding must not make a candidate look hopeless.
  private static final double MARGIN = 1e-6;

  private final TuningProblem problem;
  private final double[] rates;
  private final double[] startWeights;
  private final double[] startGains;
  // Statistics are measured by what they are worth in model score, whatever the metric's units.
  private final double statisticRate;
  private final AtomicReferenceArray<Contenders> contenders;

  /**
   * Shortlists for runs from the problem's starting weights.
   *
   * @param rates how readily each weight moves
   * @param startGains the model score that each statistic is worth at the start
   */
  Shortlists(TuningProblem problem, double[] rates, double[] startGains) {
    this.problem = problem;
    this.rates = rates;
    this.startGains = startGains;
    startWeights = problem.start();
    statisticRate = Vectors.dot(startGains, startGains);
    contenders = new AtomicReferenceArray<>(problem.lists().size());
  }

  @Override
  public Rivals of(int sentence, double[] weights, double[] gains) {
    CandidateList whole = problem.lists().get(sentence);
    // Thousands of sparse weights together move too far for the bound to exclude anything.
    if (weights.length > problem.denseCount()) {
      return new Rivals.All(whole);
    }
    if (contenders.get(sentence) == null) {
      contenders.set(sentence, new Contenders(whole, weights.length, thresholds(whole)));
    }
    return contenders.get(sentence).within(distanceFromStart(weights, gains));
  }

  private double distanceFromStart(double[] weights, double[] gains) {
    double squares = 0;
    for (int i = 0; i < weights.length; i++) {
      squares += (weights[i] - startWeights[i]) * (weights[i] - startWeights[i]) / rates[i];
    }
    for (int i = 0; i < gains.length; i++) {
      squares += (gains[i] - startGains[i]) * (gains[i] - startGains[i]) / statisticRate;
    }
    return Math.sqrt(squares);
  }

  /** For each candidate, how far the coefficients must move before it can take any role. */
  private double[] thresholds(CandidateList list) {
    double[] scores = list.modelScores(startWeights);
    double[] gains = list.weightedStatistics(startGains);
    Role best = new Role(scores);
    Role hope = new Role(Vectors.moved(scores, 1, gains));
    Role fear = new Role(Vectors.moved(scores, -1, gains));
    for (int score = 0; score < rates.length; score++) {
      double[] column = list.slopes(Vectors.axis(rates.length, score));
      best.measure(column, rates[score]);
      hope.measure(column, rates[score]);
      fear.measure(column, rates[score]);
    }
    for (int statistic = 0; statistic < startGains.length; statistic++) {
      double[] column = list.weightedStatistics(Vectors.axis(startGains.length, statistic));
      hope.measure(column, statisticRate);
      fear.measure(column, statisticRate);
    }
    double[] thresholds = new double[list.size()];
    Arrays.setAll(
        thresholds,
        i -> Math.min(best.threshold(i), Math.min(hope.threshold(i), fear.threshold(i))));
    return thresholds;
  }

  /** The candidates' values for one role at the start, and their distances from its leader. */
  private static final class Role {
    private final double[] values;
    private final int leader;
    private final double[] squaredDistances;

    Role(double[] values) {
      this.values = values;
      leader = Vectors.argmax(values);
      squaredDistances = new double[values.length];
    }

    void measure(double[] column, double rate) {
      double ofLeader = column[leader];
      for (int i = 0; i < column.length; i++) {
        squaredDistances[i] += rate * (column[i] - ofLeader) * (column[i] - ofLeader);
      }
    }

    double threshold(int candidate) {
      double lead = values[leader] - values[candidate] - MARGIN * (1 + Math.abs(values[leader]));
      return lead > 0 ? lead / Math.sqrt(squaredDistances[candidate]) : 0;
    }
  }
}
