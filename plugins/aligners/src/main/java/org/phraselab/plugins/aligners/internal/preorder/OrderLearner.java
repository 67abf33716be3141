package org.phraselab.plugins.aligners.internal.preorder;

/**
 * Averaged passive-aggressive learning with the tree as a latent variable (Neubig, Watanabe and
 * Mori 2012). The loss of a tree is the number of word pairs that it leaves in the wrong order.
 * Each update moves from the tree with the highest score plus loss toward the best-scoring tree
 * among those of least loss.
 */
final class OrderLearner {
  private static final float ORACLE_WEIGHT = 1000;
  private static final float MAX_STEP = 0.01f;

  private final float[] weights;

  /* Each change times the moment at which it was made, from which the average follows. */
  private final float[] timed;
  private int time = 1;

  OrderLearner(int rows) {
    weights = new float[Bracketing.ROLES * rows];
    timed = new float[weights.length];
  }

  void learn(SpanFeatures features, TargetOrder target) {
    int length = features.length();
    float[] scores = features.score(weights);
    float[] feared = withLoss(scores, target, length, 1);
    float[] change = new float[scores.length];
    new Bracketing(withLoss(scores, target, length, -ORACLE_WEIGHT), length).count(1, change);
    new Bracketing(feared, length).count(-1, change);
    double violation = 0;
    double norm = 0;
    for (int cell = 0; cell < change.length; cell++) {
      violation -= change[cell] * feared[cell];
      norm += change[cell] * change[cell];
    }
    if (violation > 0) {
      update(
          features, change, (float) Math.min(MAX_STEP, violation / (norm * features.find(0, 0))));
    }
    time++;
  }

  /** The mean of the weights over all sentences so far. */
  float[] averaged() {
    float[] mean = new float[weights.length];
    for (int i = 0; i < mean.length; i++) {
      mean[i] = weights[i] - timed[i] / (float) time;
    }
    return mean;
  }

  private static float[] withLoss(float[] scores, TargetOrder target, int length, float weight) {
    float[] changed = scores.clone();
    for (int i = 0; i < length; i++) {
      for (int j = i + 1; j < length; j++) {
        changed[Bracketing.ROLES * (i * length + j) + Bracketing.PAIR] +=
            weight * target.swapCost(i, j);
      }
    }
    return changed;
  }

  private void update(SpanFeatures features, float[] change, float step) {
    int length = features.length();
    for (int span = 0; span < length * length; span++) {
      int count = 0;
      for (int role = 0; role < Bracketing.ROLES; role++) {
        float amount = step * change[Bracketing.ROLES * span + role];
        if (amount != 0) {
          count = count == 0 ? features.find(span / length, span % length) : count;
          for (int feature = 0; feature < count; feature++) {
            weights[features.row(feature) + role] += amount;
            timed[features.row(feature) + role] += (float) time * amount;
          }
        }
      }
    }
  }
}
