package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.search.SearchProblem;

/**
 * The second search of a sentence whose first found only rejected translations. Its stacks keep
 * some hypotheses for each state of the features that reject, as in grid beam search (Hokamp and
 * Liu 2017), so that those survive which pay early for what such a feature asks in the end.
 */
final class RejectionSearch {
  private static final int PER_STATE = 5;
  private static final int STACK_SIZE = 200;

  private final SearchProblem problem;
  private final SentenceSearch search;
  private final int[] rejecting;
  private final List<GroupedBeam> stacks = new ArrayList<>();

  /**
   * The problem's hypotheses are the search's, and the rejecting features count among its states.
   */
  RejectionSearch(SearchProblem problem, SentenceSearch search, int[] rejecting) {
    this.problem = problem;
    this.search = search;
    this.rejecting = rejecting;
    for (int covered = 0; covered <= problem.length(); covered++) {
      stacks.add(new GroupedBeam(PER_STATE));
    }
  }

  void run() {
    expand(problem.start());
    for (int covered = 1; covered < problem.length(); covered++) {
      stacks.get(covered).take(STACK_SIZE).forEach(this::expand);
    }
  }

  private void expand(int hypothesis) {
    int position = problem.position(hypothesis);
    for (int move = problem.firstMove(position); move < problem.endMove(position); move++) {
      for (int rank = 0; rank < problem.optionCount(move); rank++) {
        enter(problem.extend(hypothesis, move, rank));
      }
    }
  }

  private void enter(int built) {
    int covered = problem.covered(built);
    GroupedBeam stack = stacks.get(covered);
    long group = search.hypotheses().hashOfStates(built, rejecting);
    if (problem.outlook(built) <= stack.floor(group)) {
      search.hypotheses().dropLast();
    } else if (problem.keep(built) == built || covered == problem.length()) {
      stack.add(group, problem.outlook(built), built);
    }
  }
}
