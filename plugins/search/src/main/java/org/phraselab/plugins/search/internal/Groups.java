package org.phraselab.plugins.search.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.phraselab.api.search.SearchProblem;

/** The hypotheses of finished stacks, in runs of one position each, the best of a run first. */
final class Groups {
  private static final int LONG_RUN = 2000;

  private int[] hypotheses = new int[1 << 12];
  private double[] scores = new double[1 << 12];
  private int size;
  private final IntArrayList starts = IntArrayList.of(0);
  // By position: first how many hypotheses it has, then where its next one goes, negated, and
  // 0 between stacks.
  private int[] tally = new int[1 << 10];

  void clear() {
    size = 0;
    starts.size(1);
  }

  /** The number of groups so far. */
  int count() {
    return starts.size() - 1;
  }

  /** The place of the group's best hypothesis. */
  int start(int group) {
    return starts.getInt(group);
  }

  /** The place after the group's worst hypothesis. */
  int end(int group) {
    return starts.getInt(group + 1);
  }

  int hypothesis(int place) {
    return hypotheses[place];
  }

  double score(int place) {
    return scores[place];
  }

  /** Adds a stack as groups of its own. */
  void add(IntArrayList stack, SearchProblem problem) {
    if (size + stack.size() > hypotheses.length) {
      hypotheses = Arrays.copyOf(hypotheses, 2 * (size + stack.size()));
      scores = Arrays.copyOf(scores, hypotheses.length);
    }
    for (int i = 0; i < stack.size(); i++) {
      int position = problem.position(stack.getInt(i));
      if (position >= tally.length) {
        tally = Arrays.copyOf(tally, 2 * position);
      }
      tally[position]++;
    }
    int firstGroup = count();
    for (int i = 0; i < stack.size(); i++) {
      int hypothesis = stack.getInt(i);
      int position = problem.position(hypothesis);
      if (tally[position] > 0) {
        int members = tally[position];
        tally[position] = -size;
        size += members;
        starts.add(size);
      }
      int place = -tally[position]--;
      hypotheses[place] = hypothesis;
      scores[place] = problem.score(hypothesis);
    }
    for (int group = firstGroup; group < count(); group++) {
      tally[problem.position(hypotheses[start(group)])] = 0;
      sort(start(group), end(group), problem);
    }
  }

  private void sort(int from, int to, SearchProblem problem) {
    if (to - from > LONG_RUN) {
      IntArrays.mergeSort(
          hypotheses, from, to, (a, b) -> Double.compare(problem.score(b), problem.score(a)));
      for (int place = from; place < to; place++) {
        scores[place] = problem.score(hypotheses[place]);
      }
      return;
    }
    // Hypotheses arrive roughly best first, which suits an insertion sort.
    for (int next = from + 1; next < to; next++) {
      int hypothesis = hypotheses[next];
      double score = scores[next];
      int place = next;
      for (; place > from && scores[place - 1] < score; place--) {
        hypotheses[place] = hypotheses[place - 1];
        scores[place] = scores[place - 1];
      }
      hypotheses[place] = hypothesis;
      scores[place] = score;
    }
  }
}
