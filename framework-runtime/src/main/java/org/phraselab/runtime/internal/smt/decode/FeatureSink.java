package org.phraselab.runtime.internal.smt.decode;

import org.jspecify.annotations.Nullable;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.runtime.internal.smt.score.FeatureFailure;
import org.phraselab.runtime.internal.smt.score.FeatureFailure.IllegalScore;

/** Sums one feature's weighted scores and, on request, records them unweighted. For one thread. */
final class FeatureSink implements ScoreSink {
  private final WeightedFeature feature;
  private final double[] weights;
  private double sum;
  private boolean rejected;
  private @Nullable ScoreVector vector;

  FeatureSink(WeightedFeature feature) {
    this.feature = feature;
    this.weights = feature.dense;
  }

  @Override
  public void add(int score, double value) {
    if (score < 0 || score >= weights.length) {
      throw IllegalScore.undeclared(score, weights.length);
    }
    sum += weights[score] * value;
    if (vector != null) {
      vector.add(feature.offset + score, value);
    }
  }

  @Override
  public void add(String name, double value) {
    if (!feature.isSparse) {
      throw IllegalScore.notSparse(name);
    }
    sum += feature.sparse.getDouble(name) * value;
    if (vector != null) {
      vector.add(feature.sparsePrefix + name, value);
    }
  }

  @Override
  public void reject() {
    sum += SearchProblem.REJECTED;
    rejected = true;
  }

  /** Whether the feature has rejected anything in this sentence. */
  boolean hasRejected() {
    return rejected;
  }

  void beginSentence() {
    rejected = false;
  }

  /** The weighted sum since the last call. */
  double take() {
    double taken = sum;
    sum = 0;
    if (!Double.isFinite(taken)) {
      throw IllegalScore.notFinite();
    }
    return taken;
  }

  /** Starts or, with null, stops recording. */
  void recordInto(@Nullable ScoreVector target) {
    vector = target;
  }

  WeightedFeature feature() {
    return feature;
  }

  RuntimeException failure(Object scored, Throwable cause) {
    return FeatureFailure.of(feature.feature, scored, cause);
  }
}
