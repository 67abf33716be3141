package __PACKAGE__;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.api.search.SearchStrategy;

@Extension
@ExtensionType(name = "__NAME__", summary = "Greedy search: always the step that looks best.")
public final class __CLASS__ implements SearchStrategy {

  @Override
  public Outcome search(SearchProblem problem) {
    int hypothesis = problem.start();
    while (problem.covered(hypothesis) < problem.length()) {
      hypothesis = problem.keep(bestExtension(problem, hypothesis));
    }
    return Outcome.UNPROVEN;
  }

  private static int bestExtension(SearchProblem problem, int hypothesis) {
    int position = problem.position(hypothesis);
    int best = SearchProblem.NONE;
    for (int move = problem.firstMove(position); move < problem.endMove(position); move++) {
      for (int rank = 0; rank < problem.optionCount(move); rank++) {
        int candidate = problem.extend(hypothesis, move, rank);
        if (best == SearchProblem.NONE || problem.outlook(candidate) > problem.outlook(best)) {
          best = candidate;
        }
      }
    }
    return best;
  }
}
