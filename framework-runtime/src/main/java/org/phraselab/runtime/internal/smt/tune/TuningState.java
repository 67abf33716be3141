package org.phraselab.runtime.internal.smt.tune;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.tuning.TuningProblem;

/** What the iterations so far add up to, whether they were computed or read from checkpoints. */
final class TuningState {
  // Keeps the random numbers of one seed's iterations apart from those of the next seed's.
  private static final long SEED_STRIDE = 1_000_003;
  // Weights have overshot if their dev score is this share of the best one worse than it.
  private static final double OVERSHOOT = 0.02;

  private final Metric metric;
  private final FreeWeights free;
  private final CandidatePool pool;
  private final long seed;
  private final List<TuningResult.DevScore> curve = new ArrayList<>();
  private final List<double[]> weights = new ArrayList<>();
  private int best;
  private boolean grew;
  private int overshootsInARow;

  TuningState(Metric metric, FreeWeights free, CandidatePool pool, long seed) {
    this.metric = metric;
    this.free = free;
    this.pool = pool;
    this.seed = seed;
  }

  void add(Iteration iteration) {
    long before = pool.size();
    iteration.sparseNames().forEach(free::number);
    pool.add(iteration.fresh());
    grew = pool.size() > before;
    weights.add(iteration.weights().toDoubleArray());
    curve.add(new TuningResult.DevScore(curve.size(), iteration.score()));
    double bestScore = curve.get(best).score();
    double lead = (metric.higherIsBetter() ? 1 : -1) * (iteration.score() - bestScore);
    if (lead > 0) {
      best = curve.size() - 1;
    }
    overshootsInARow = lead < -OVERSHOOT * Math.abs(bestScore) ? overshootsInARow + 1 : 0;
  }

  /** How many iterations have been added, which is the number of the next. */
  int iterations() {
    return curve.size();
  }

  /** Whether the latest iteration found a new candidate. */
  boolean grew() {
    return grew;
  }

  /** The first of the iterations with the best dev score. */
  TuningResult.DevScore best() {
    return curve.get(best);
  }

  /** The problem of improving on the latest weights, or on the best if the latest overshot. */
  TuningProblem problem() {
    return problemFrom(overshootsInARow > 0 ? best : weights.size() - 1);
  }

  /**
   * How much of the tuner's move to make. Lists judge only weights near those that made them, so
   * each overshoot halves it.
   */
  double reach() {
    return Math.scalb(1.0, -overshootsInARow);
  }

  TuningResult result() {
    return new TuningResult(
        free.complete(weights.get(best)),
        List.copyOf(curve),
        TuningNotices.about(problemFrom(best), free.names()));
  }

  private TuningProblem problemFrom(int iteration) {
    double[] start = free.padded(weights.get(iteration));
    return new TuningProblem(pool.lists(), metric, start, (SEED_STRIDE * seed) + curve.size() - 1);
  }
}
