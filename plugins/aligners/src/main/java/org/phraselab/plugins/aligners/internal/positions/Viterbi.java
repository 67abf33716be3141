package org.phraselab.plugins.aligners.internal.positions;

import org.phraselab.plugins.aligners.internal.grid.Grid;

/** The exact best path through the HMM for one sentence pair. States are as in {@link Trellis}. */
final class Viterbi {
  private static final int STAYED = -1;

  private final JumpPositions model;
  private final Grid grid;
  private final float[][] transitions;
  private final int states;
  private final int[] cameFrom;

  Viterbi(JumpPositions model, Grid grid, float[][] transitions) {
    this.model = model;
    this.grid = grid;
    this.transitions = transitions;
    states = grid.given() + 1;
    cameFrom = new int[grid.explained() * states];
  }

  int[] bestAlignment() {
    double[] scores = new double[states];
    scores[0] = 1;
    for (int j = 0; j < grid.explained(); j++) {
      scores = step(scores, j);
    }
    for (int state = 0; state < states; state++) {
      scores[state] *= model.ending(grid, state);
    }
    int[] alignment = new int[grid.explained()];
    int state = best(scores);
    for (int j = alignment.length - 1; j >= 0; j--) {
      int previous = cameFrom[j * states + state];
      alignment[j] = previous == STAYED ? -1 : state - 1;
      state = previous == STAYED ? state : previous;
    }
    return alignment;
  }

  /** The best score of each state after word j, scaled so that the greatest is 1. */
  private double[] step(double[] scores, int j) {
    double[] next = new double[states];
    int column = j * states;
    for (int from = 0; from < states; from++) {
      for (int to = 1; to < states; to++) {
        double score = scores[from] * transitions[from][to - 1];
        if (score > next[to]) {
          next[to] = score;
          cameFrom[column + to] = from;
        }
      }
    }
    for (int to = 0; to < states; to++) {
      next[to] *= to == 0 ? 0 : grid.links()[j * grid.given() + to - 1];
      double staying = scores[to] * model.emptyProbability() * grid.empty()[j];
      if (to == 0 || staying > next[to]) {
        next[to] = staying;
        cameFrom[column + to] = STAYED;
      }
    }
    double scale = 1 / next[best(next)];
    for (int to = 0; to < states; to++) {
      next[to] *= scale;
    }
    return next;
  }

  private static int best(double[] scores) {
    int best = 0;
    for (int state = 1; state < scores.length; state++) {
      best = scores[state] > scores[best] ? state : best;
    }
    return best;
  }
}
