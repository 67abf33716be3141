package org.phraselab.plugins.search.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.api.search.SearchStrategy;

/**
 * Stack decoding (Koehn 2004): one stack for each number of covered words, pruned by size and by
 * distance from its best, with early discarding (Moore and Quirk 2007).
 */
@Extension
@ExtensionType(name = "stack", summary = "Beam search with histogram and threshold pruning.")
public final class StackDecoding implements SearchStrategy {
  private static final int TUNING_STACK_SIZE = 30;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "100", min = 1, doc = "Hypotheses kept in each stack.") int stackSize,
      @Setting(
              byDefault = "0",
              min = 0,
              doc =
                  "Drops hypotheses this far below their stack's best, in model score; 0 drops none.")
          double threshold,
      @Setting(
              byDefault = "true",
              doc = "Skips extensions whose estimate is too far below what a full stack holds.")
          boolean earlyDiscarding,
      @Setting(byDefault = "6", min = -1, max = MAX_DISTORTION, doc = Beams.DISTORTION_LIMIT)
          int distortionLimit) {}

  private final Settings settings;

  public StackDecoding(Settings settings) {
    this.settings = settings;
  }

  @Override
  public int distortionLimit() {
    return settings.distortionLimit();
  }

  @Override
  public SearchStrategy forTuning() {
    return new StackDecoding(
        new Settings(
            Math.min(settings.stackSize(), TUNING_STACK_SIZE),
            settings.threshold(),
            settings.earlyDiscarding(),
            settings.distortionLimit()));
  }

  @Override
  public Outcome search(SearchProblem problem) {
    new Search(problem).run();
    return Outcome.UNPROVEN;
  }

  private final class Search {
    // An extension is tried if this share of the best luck so far would lift it into its stack.
    private static final double HOPE = 0.3;

    private final SearchProblem problem;
    private final List<Stack> stacks = new ArrayList<>();
    // The most by which an extension has beaten its estimate.
    private double luck;

    Search(SearchProblem problem) {
      this.problem = problem;
      double threshold = settings.threshold() > 0 ? settings.threshold() : Double.POSITIVE_INFINITY;
      for (int covered = 0; covered <= problem.length(); covered++) {
        stacks.add(new Stack(problem, settings.stackSize(), threshold));
      }
    }

    void run() {
      expand(problem.start(), 0);
      for (int covered = 1; covered < problem.length(); covered++) {
        IntArrayList survivors = stacks.get(covered).survivors();
        for (int i = 0; i < survivors.size(); i++) {
          expand(survivors.getInt(i), covered);
        }
      }
    }

    private void expand(int hypothesis, int covered) {
      int position = problem.position(hypothesis);
      for (int move = problem.firstMove(position); move < problem.endMove(position); move++) {
        expand(hypothesis, move, stacks.get(covered + problem.width(move)));
      }
    }

    private void expand(int hypothesis, int move, Stack stack) {
      for (int rank = 0; rank < problem.optionCount(move); rank++) {
        double expected = problem.score(hypothesis) + problem.estimate(move, rank);
        if (settings.earlyDiscarding() && expected + HOPE * luck < stack.floor()) {
          return;
        }
        int built = problem.extend(hypothesis, move, rank, stack.floor());
        if (built != SearchProblem.NONE) {
          luck = Math.max(luck, problem.outlook(built) - expected);
          stack.add(built);
        }
      }
    }
  }
}
