package org.phraselab.plugins.tuners.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.phraselab.api.kit.ScoreHeap;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.TuningProblem;

/**
 * How much a value varies between the candidates of a sentence. Steps measured in these units treat
 * a log probability and a count of rare events alike. Only the candidates that the starting weights
 * rank highest count, so that the lists of an iteration gone astray do not change the units.
 */
final class ScoreSpreads {
  private static final int LEADERS = 100;

  private final TuningProblem problem;
  private final List<IntArrayList> leaders = new ArrayList<>();

  ScoreSpreads(TuningProblem problem) {
    this.problem = problem;
    double[] start = problem.start();
    for (CandidateList list : problem.lists()) {
      double[] scores = list.modelScores(start);
      ScoreHeap ranked = new ScoreHeap();
      for (int candidate = 0; candidate < scores.length; candidate++) {
        ranked.add(scores[candidate], candidate);
      }
      IntArrayList best = new IntArrayList();
      while (best.size() < LEADERS && !ranked.isEmpty()) {
        best.add(ranked.pop());
      }
      leaders.add(best);
    }
  }

  /** Each dense score's standard deviation within lists, which is 0 for a constant score. */
  double[] ofDenseScores() {
    double[][] axes = new double[problem.denseCount()][];
    Arrays.setAll(axes, score -> Vectors.axis(problem.start().length, score));
    double[] spreads = new double[axes.length];
    for (int sentence = 0; sentence < leaders.size(); sentence++) {
      CandidateList list = problem.lists().get(sentence);
      for (int score = 0; score < axes.length; score++) {
        spreads[score] += variance(list.slopes(axes[score]), leaders.get(sentence));
      }
    }
    Arrays.setAll(spreads, score -> Math.sqrt(spreads[score] / leaders.size()));
    return spreads;
  }

  /** The standard deviation within lists of a value that each candidate has. */
  double of(Function<CandidateList, double[]> values) {
    double variances = 0;
    for (int sentence = 0; sentence < leaders.size(); sentence++) {
      variances += variance(values.apply(problem.lists().get(sentence)), leaders.get(sentence));
    }
    return Math.sqrt(variances / leaders.size());
  }

  private static double variance(double[] values, IntArrayList among) {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < among.size(); i++) {
      double value = values[among.getInt(i)];
      sum += value;
      squares += value * value;
    }
    double mean = sum / among.size();
    return Math.max(0, (squares / among.size()) - (mean * mean));
  }
}
