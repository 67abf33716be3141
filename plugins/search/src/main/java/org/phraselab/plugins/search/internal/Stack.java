package org.phraselab.plugins.search.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.phraselab.api.kit.ScoreHeap;
import org.phraselab.api.search.SearchProblem;

/** The hypotheses that cover one number of words, with the least outlook that may still enter. */
final class Stack {
  private final SearchProblem problem;
  private final int size;
  private final double threshold;
  private final IntArrayList members = new IntArrayList();
  // The best members by negated outlook on entry, so that the worst of them is on top.
  private final ScoreHeap leaders = new ScoreHeap();
  private double floor = Double.NEGATIVE_INFINITY;

  Stack(SearchProblem problem, int size, double threshold) {
    this.problem = problem;
    this.size = size;
    this.threshold = threshold;
  }

  /** No hypothesis with a lower outlook can survive. */
  double floor() {
    return floor;
  }

  void add(int hypothesis) {
    double outlook = problem.outlook(hypothesis);
    floor = Math.max(floor, outlook - threshold);
    boolean isComplete = problem.covered(hypothesis) == problem.length();
    // Complete hypotheses all recombine, so each counts toward the size.
    if (problem.keep(hypothesis) != hypothesis && !isComplete) {
      return;
    }
    members.add(hypothesis);
    if (leaders.size() < size) {
      leaders.add(-outlook, hypothesis);
    } else if (-outlook < leaders.topScore()) {
      leaders.replaceTop(-outlook, hypothesis);
    }
    if (leaders.size() == size) {
      floor = Math.max(floor, -leaders.topScore());
    }
  }

  /** The members that survive pruning, the best first. */
  IntArrayList survivors() {
    ScoreHeap ranked = new ScoreHeap();
    for (int i = 0; i < members.size(); i++) {
      double outlook = problem.outlook(members.getInt(i));
      if (outlook >= floor) {
        ranked.add(outlook, members.getInt(i));
      }
    }
    members.clear();
    while (members.size() < size && !ranked.isEmpty()) {
      members.add(ranked.pop());
    }
    return members;
  }
}
