package org.phraselab.plugins.tuners.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.TuningProblem;

/**
 * The exact line search of Och (2003). Along w + x d each sentence's best candidate changes at a
 * few values of x, so the corpus gain is a step function whose highest step can be read off.
 */
final class LineSearch {
  // An interval that only rounding has opened holds no weights that the decoder could reproduce.
  private static final double NARROWEST = 1e-7;
  private static final double PAST_THE_END = 0.1;

  /** A value of x, and the corpus gain there. */
  record Optimum(double step, double gain) {}

  private record Change(double step, CandidateList list, int from, int to) {}

  private final TuningProblem problem;
  private final double[] weights;
  private final List<double[]> modelScores;

  /** Searches along lines through these weights. */
  LineSearch(TuningProblem problem, double[] weights) {
    this.problem = problem;
    this.weights = weights;
    modelScores = problem.lists().stream().map(list -> list.modelScores(weights)).toList();
  }

  double[] weights() {
    return weights;
  }

  /** The middle of the best interval; of several, the one nearest to the weights. */
  Optimum best(double[] direction) {
    double[] sums = new double[problem.lists().get(0).statistics(0).length];
    List<Change> changes = changes(direction, sums);
    Optimum best = new Optimum(0, Double.NEGATIVE_INFINITY);
    double start = Double.NEGATIVE_INFINITY;
    for (Change change : changes) {
      best = better(best, start, change.step(), sums);
      change.list().addStatistics(change.from(), -1, sums);
      change.list().addStatistics(change.to(), 1, sums);
      start = change.step();
    }
    return better(best, start, Double.POSITIVE_INFINITY, sums);
  }

  /** The changes from left to right. Adds the statistics before the first one to the sums. */
  private List<Change> changes(double[] direction, double[] sums) {
    List<Change> changes = new ArrayList<>();
    for (int sentence = 0; sentence < modelScores.size(); sentence++) {
      CandidateList list = problem.lists().get(sentence);
      Envelope envelope = new Envelope(modelScores.get(sentence), list.slopes(direction));
      list.addStatistics(envelope.line(0), 1, sums);
      for (int i = 1; i < envelope.size(); i++) {
        changes.add(new Change(envelope.start(i), list, envelope.line(i - 1), envelope.line(i)));
      }
    }
    changes.sort(Comparator.comparingDouble(Change::step));
    return changes;
  }

  private Optimum better(Optimum best, double start, double end, double[] sums) {
    if (end - start < NARROWEST) {
      return best;
    }
    Optimum point = new Optimum(middle(start, end), problem.gain(sums));
    boolean nearer = Math.abs(point.step()) < Math.abs(best.step());
    return point.gain() > best.gain() || (point.gain() == best.gain() && nearer) ? point : best;
  }

  private static double middle(double start, double end) {
    if (Double.isInfinite(start)) {
      return Math.min(0, end - PAST_THE_END);
    }
    return Double.isInfinite(end) ? Math.max(0, start + PAST_THE_END) : (start + end) / 2;
  }
}
