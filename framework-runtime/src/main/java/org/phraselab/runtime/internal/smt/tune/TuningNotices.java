package org.phraselab.runtime.internal.smt.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.TuningProblem;

/** Finds what the dev set could not teach. */
final class TuningNotices {
  private static final int FEW_SENTENCES = 50;

  private TuningNotices() {}

  /** The notices about the last problem, which starts from the chosen weights. */
  static List<String> about(TuningProblem problem, List<String> weightNames) {
    List<String> notices = new ArrayList<>();
    int sentences = problem.lists().size();
    if (sentences < FEW_SENTENCES) {
      notices.add(
          ("The dev set has only " + sentences + (sentences == 1 ? " sentence" : " sentences"))
              + ", so the tuned weights may not suit other text. Use 500 or more.");
    }
    if (isFlat(problem)) {
      notices.add(
          "The metric scores all candidates of each dev sentence alike, so the starting weights are"
              + " kept. Check that the dev references are the translations of the dev source.");
    }
    List<String> constant =
        IntStream.range(0, problem.denseCount())
            .filter(score -> isConstant(problem, score))
            .mapToObj(weightNames::get)
            .toList();
    if (!constant.isEmpty()) {
      notices.add(
          "These scores are constant over each dev sentence's candidates, so their weights cannot"
              + (" be tuned: " + String.join(", ", constant) + "."));
    }
    double[] weights = problem.start();
    if (weights.length > problem.denseCount()
        && Arrays.stream(weights).skip(problem.denseCount()).allMatch(weight -> weight == 0)) {
      notices.add(
          "All sparse weights are still 0, so sparse features have no effect. Check that the tuner"
              + " is one for sparse scores.");
    }
    return notices;
  }

  /** Whether the metric prefers no candidate to another. */
  static boolean isFlat(TuningProblem problem) {
    return problem.lists().stream().allMatch(list -> isFlat(problem, list));
  }

  private static boolean isFlat(TuningProblem problem, CandidateList list) {
    double first = problem.sentenceGain(list.statistics(0));
    return IntStream.range(1, list.size())
        .allMatch(candidate -> problem.sentenceGain(list.statistics(candidate)) == first);
  }

  private static boolean isConstant(TuningProblem problem, int score) {
    double[] axis = new double[problem.start().length];
    axis[score] = 1;
    return problem.lists().stream()
        .allMatch(list -> Arrays.stream(list.slopes(axis)).allMatch(slope -> slope == 0));
  }
}
