package org.phraselab.plugins.search.internal;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.kit.ScoreHeap;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.api.search.SearchStrategy;

/**
 * A* search (Och, Ueffing and Ney 2001): always expands the hypothesis with the highest
 *
 * <pre>bound(h) = score(h) + the most that any completion could add</pre>
 *
 * A beam search runs first. Its result cuts off all that cannot beat it, and stands if the limit on
 * hypotheses is reached before anything is proven.
 */
@Extension
@ExtensionType(name = "a-star", summary = "Exact search, which says whether its result is proven.")
public final class AStar implements SearchStrategy {
  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "2000000",
              min = 1,
              max = 100_000_000,
              doc = "Gives up the proof after this many hypotheses, of about 100 bytes each.")
          int maxHypotheses,
      @Setting(
              byDefault = "1000",
              min = 1,
              doc = "The pop limit of the cube pruning that runs first.")
          int popLimit,
      @Setting(byDefault = "6", min = -1, max = MAX_DISTORTION, doc = Beams.DISTORTION_LIMIT)
          int distortionLimit) {}

  private final Settings settings;

  public AStar(Settings settings) {
    this.settings = settings;
  }

  @Override
  public int distortionLimit() {
    return settings.distortionLimit();
  }

  @Override
  public Outcome search(SearchProblem problem) {
    int goal = new CubeSearch(problem, settings.popLimit(), new CubeSearch.Memory()).run();
    ScoreHeap open = new ScoreHeap();
    Int2DoubleOpenHashMap expandedAt = new Int2DoubleOpenHashMap();
    expandedAt.defaultReturnValue(Double.NEGATIVE_INFINITY);
    open.add(problem.bound(problem.start()), problem.start());
    long built = 0;
    while (open.topScore() > problem.score(goal)) {
      if (built >= settings.maxHypotheses()) {
        return Outcome.UNPROVEN;
      }
      int hypothesis = open.pop();
      if (problem.score(hypothesis) > expandedAt.get(hypothesis)) {
        expandedAt.put(hypothesis, problem.score(hypothesis));
        built += expand(problem, hypothesis, goal, open);
      }
    }
    return Outcome.OPTIMAL;
  }

  private static int expand(SearchProblem problem, int hypothesis, int goal, ScoreHeap open) {
    int position = problem.position(hypothesis);
    int built = 0;
    for (int move = problem.firstMove(position); move < problem.endMove(position); move++) {
      // Within a move, bound and outlook differ by a constant; the first extension tells which.
      double floor = Double.NEGATIVE_INFINITY;
      for (int rank = 0; rank < problem.optionCount(move); rank++) {
        int extension = problem.extend(hypothesis, move, rank, floor);
        if (extension == SearchProblem.NONE) {
          continue;
        }
        built++;
        double bound = problem.bound(extension);
        floor = problem.score(goal) - (bound - problem.outlook(extension));
        if (bound > problem.score(goal)) {
          int node = problem.keep(extension);
          open.add(problem.bound(node), node);
        }
      }
    }
    return built;
  }
}
