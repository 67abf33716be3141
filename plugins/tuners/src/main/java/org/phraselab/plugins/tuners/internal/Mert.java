package org.phraselab.plugins.tuners.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.api.tuning.TuningProblem;

/**
 * Minimum error rate training: argmax over w of metric(sum over sentences of the statistics of
 * argmax over candidates of w.h), by exact line searches (Och 2003), along the axes and along
 * random directions (Cer et al. 2008). It leaves sparse weights as they are.
 */
@Extension
@ExtensionType(name = "mert", summary = "Minimum error rate training, for dense scores.")
public final class Mert implements Tuner {
  private static final double SMALLEST_IMPROVEMENT = 1e-3;
  private static final int MAX_SWEEPS = 10;

  /** The settings of {@code mert}. */
  public record Settings(
      @Setting(
              byDefault = "5",
              min = 0,
              max = 1000,
              doc =
                  "How many searches start from random weights, besides the one from the latest weights.")
          int restarts,
      @Setting(
              byDefault = "10",
              min = 0,
              max = 1000,
              doc = "Random directions that each sweep tries after the axes.")
          int randomDirections) {}

  private final Settings settings;
  private final Workers workers;

  public Mert(Settings settings, Workers workers) {
    this.settings = settings;
    this.workers = workers;
  }

  @Override
  public double[] tune(TuningProblem problem) {
    double[] spreads = new ScoreSpreads(problem).ofDenseScores();
    double[][] summits = new double[settings.restarts() + 1][];
    workers.run(
        summits.length,
        (climb, worker) -> {
          Random random = problem.random(climb);
          double[] start = problem.start();
          if (climb > 0) {
            Vectors.add(start, Vectors.length(start), randomDirection(spreads, start, random));
          }
          summits[climb] = climb(problem, start, spreads, random);
        });
    double[] gains = Arrays.stream(summits).mapToDouble(problem::gainOfWeights).toArray();
    return atStartingScale(problem, summits[Vectors.argmax(gains)]);
  }

  private double[] climb(TuningProblem problem, double[] start, double[] spreads, Random random) {
    LineSearch search = new LineSearch(problem, start);
    double gain = problem.gainOfWeights(start);
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      double before = gain;
      for (double[] direction : directions(spreads, start, random)) {
        LineSearch.Optimum point = search.best(direction);
        if (point.gain() > gain + SMALLEST_IMPROVEMENT) {
          gain = point.gain();
          search =
              new LineSearch(problem, Vectors.moved(search.weights(), point.step(), direction));
        }
      }
      if (gain == before) {
        break;
      }
    }
    return search.weights();
  }

  private List<double[]> directions(double[] spreads, double[] weights, Random random) {
    List<double[]> directions = new ArrayList<>();
    for (int score = 0; score < spreads.length; score++) {
      double[] axis = new double[weights.length];
      axis[score] = 1;
      directions.add(axis);
    }
    for (int i = 0; i < settings.randomDirections(); i++) {
      directions.add(randomDirection(spreads, weights, random));
    }
    return directions;
  }

  /** A unit vector in which each dense score that varies has a like effect on the ranking. */
  private static double[] randomDirection(double[] spreads, double[] weights, Random random) {
    double[] direction = new double[weights.length];
    for (int score = 0; score < spreads.length; score++) {
      direction[score] = spreads[score] > 0 ? (random.nextDouble() - 0.5) / spreads[score] : 0;
    }
    double length = Vectors.length(direction);
    return length > 0 ? Vectors.scaled(direction, 1 / length) : direction;
  }

  /** Only held weights give the others a scale; without any, keep it from drifting. */
  private static double[] atStartingScale(TuningProblem problem, double[] weights) {
    double factor = Vectors.length(problem.start()) / Vectors.length(weights);
    if (factor == 0 || !Double.isFinite(factor)) {
      return weights;
    }
    double[] scaled = Vectors.scaled(weights, factor);
    return problem.gainOfWeights(scaled) >= problem.gainOfWeights(weights) ? scaled : weights;
  }
}
