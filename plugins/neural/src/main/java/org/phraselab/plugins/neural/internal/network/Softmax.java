package org.phraselab.plugins.neural.internal.network;

import static org.phraselab.plugins.neural.internal.network.Pass.KERNELS;

import org.phraselab.api.kit.StableMath;
import org.phraselab.plugins.neural.internal.math.View;

/** The probability of the next token: softmax(x E'), where E is the decoder's embedding. */
final class Softmax {
  /** The rows whose scores exist at one time, since each is as long as the vocabulary. */
  private static final int CHUNK = 128;

  private final Parameter vectors;
  private final int width;
  private final int size;

  Softmax(Parameter vectors) {
    this.vectors = vectors;
    this.width = vectors.columns();
    this.size = vectors.rows();
  }

  /** For each row, the logarithm of the softmax's denominator. */
  double[] normalizers(Pass pass, Matrix states) {
    double[] normalizers = new double[states.rows];
    Matrix scores = pass.matrix(CHUNK, size);
    for (int first = 0; first < states.rows; first += CHUNK) {
      int rows = Math.min(CHUNK, states.rows - first);
      score(states.view().from(first, 0), rows, scores);
      for (int row = 0; row < rows; row++) {
        float max = KERNELS.max(scores.values, row * size, size);
        float sum = KERNELS.exp(scores.values, row * size, size, max);
        normalizers[first + row] = max + StableMath.log(sum);
      }
    }
    return normalizers;
  }

  /** A token's score before the softmax. */
  float score(Matrix states, int row, int token) {
    return KERNELS.dot(states.values, row * width, vectors.values(), token * width, width);
  }

  /** The log probabilities of all tokens, a row for each of the chosen states. */
  Matrix logProbabilities(Pass pass, Matrix states, int[] chosen) {
    Matrix own = pass.matrix(chosen.length, width);
    for (int row = 0; row < chosen.length; row++) {
      System.arraycopy(states.values, chosen[row] * width, own.values, row * width, width);
    }
    Matrix scores = pass.matrix(own.rows, size);
    score(own.view(), own.rows, scores);
    float[] copy = pass.matrix(1, size).values;
    for (int at = 0; at < scores.size(); at += size) {
      System.arraycopy(scores.values, at, copy, 0, size);
      float max = KERNELS.max(copy, 0, size);
      float normalizer = (float) (max + StableMath.log(KERNELS.exp(copy, 0, size, max)));
      KERNELS.scale(1, scores.values, at, -normalizer, scores.values, at, size);
    }
    return scores;
  }

  /**
   * Starts the backward pass with the gradient of the cross-entropy.
   *
   * @param smoothing the share of each target that is spread over the whole vocabulary
   * @return the negative log probability of the targets
   */
  double learn(Pass pass, Matrix states, int[] targets, float smoothing) {
    Matrix scores = pass.matrix(CHUNK, size);
    float[] values = scores.values;
    double loss = 0;
    for (int first = 0; first < states.rows; first += CHUNK) {
      int rows = Math.min(CHUNK, states.rows - first);
      View own = states.view().from(first, 0);
      score(own, rows, scores);
      for (int row = 0, at = 0; row < rows; row++, at += size) {
        int target = at + targets[first + row];
        float max = KERNELS.max(values, at, size);
        float lag = max - values[target];
        float sum = KERNELS.exp(values, at, size, max);
        loss += lag + StableMath.log(sum);
        KERNELS.scale(1 / sum, values, at, -smoothing / size, values, at, size);
        values[target] -= 1 - smoothing;
      }
      View below = pass.gradient(states).view().from(first, 0);
      KERNELS.multiply(scores.view(), vectors.view(), below, rows, size, width, true);
      KERNELS.multiply(
          scores.view().transposed(), own, pass.gradient(vectors), size, rows, width, true);
    }
    return loss;
  }

  private void score(View states, int rows, Matrix scores) {
    KERNELS.multiply(states, vectors.transposed(), scores.view(), rows, width, size, false);
  }
}
