package org.phraselab.runtime.internal.smt.score;

import java.util.Arrays;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.runtime.internal.smt.score.FeatureFailure.IllegalScore;

/**
 * Runs a pair feature and rounds its dense scores to floats, so that a score is the same with a
 * column and without. For one thread.
 */
public final class PairScores {
  private final ModelFeature feature;
  private final PairFeature scoring;
  private final double[] scores;
  private final ScoreSink sink = new Sink();
  private final ScoreSink sparse;

  /** For a {@link PairFeature} with dense scores only. */
  public PairScores(ModelFeature feature) {
    this(feature, new DenseOnly());
  }

  public PairScores(ModelFeature feature, ScoreSink sparse) {
    this.feature = feature;
    this.scoring = (PairFeature) feature.scoring();
    this.scores = new double[feature.declared().scoreNames().size()];
    this.sparse = sparse;
  }

  /** The number of dense scores. */
  public int size() {
    return scores.length;
  }

  /** Scores the pair, for {@link #get} to read. */
  public void score(PhrasePair pair) {
    Arrays.fill(scores, 0);
    try {
      scoring.score(pair, sink);
      for (double score : scores) {
        if (!Float.isFinite((float) score)) {
          throw IllegalScore.notFinite();
        }
      }
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw FeatureFailure.of(feature, pair.source() + " -> " + pair.target(), e);
    }
  }

  /** One score of the last pair. */
  public float get(int score) {
    return (float) scores[score];
  }

  private final class Sink implements ScoreSink {
    @Override
    public void add(int score, double value) {
      if (score < 0 || score >= scores.length) {
        throw IllegalScore.undeclared(score, scores.length);
      }
      scores[score] += value;
    }

    @Override
    public void add(String name, double value) {
      sparse.add(name, value);
    }
  }

  private static final class DenseOnly implements ScoreSink {
    @Override
    public void add(int score, double value) {
      throw IllegalScore.undeclared(score, 0);
    }

    @Override
    public void add(String name, double value) {
      throw IllegalScore.notSparse(name);
    }
  }
}
