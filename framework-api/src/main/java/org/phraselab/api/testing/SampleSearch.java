package org.phraselab.api.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.api.search.SearchStrategy;

/**
 * A small search problem: monotone, so that a position is the number of covered words. Each option
 * is a move of its own, with a made-up score below 0. The future cost is 0, which is a bound too.
 */
final class SampleSearch implements SearchProblem {
  private final SampleSentence sentence;
  private final List<Integer> ends = new ArrayList<>(List.of(0));
  private final List<Double> scores = new ArrayList<>(List.of(0.0));
  private final Map<Integer, Integer> keptByEnd = new HashMap<>(Map.of(0, 0));

  private SampleSearch(SampleSentence sentence) {
    this.sentence = sentence;
  }

  /** The score that the strategy reaches. */
  static double run(SearchStrategy strategy, SampleSentence sentence) {
    SampleSearch search = new SampleSearch(sentence);
    SearchStrategy.Outcome outcome = strategy.search(search);
    Integer complete = search.keptByEnd.get(search.length());
    if (complete == null) {
      throw new Violation("It keeps no complete hypothesis. Call keep() on at least one.");
    }
    if (outcome == SearchStrategy.Outcome.OPTIMAL
        && search.score(complete) < search.bestFrom(0) - 1e-9) {
      throw new Violation("It calls its result OPTIMAL, but a better one exists.");
    }
    return search.score(complete);
  }

  private double bestFrom(int position) {
    double best = position == length() ? 0 : Double.NEGATIVE_INFINITY;
    for (int move = firstMove(position); move < endMove(position); move++) {
      best = Math.max(best, estimate(move, 0) + bestFrom(option(move, 0).end()));
    }
    return best;
  }

  @Override
  public int length() {
    return sentence.source().size();
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int covered(int hypothesis) {
    return ends.get(hypothesis);
  }

  @Override
  public int position(int hypothesis) {
    return covered(hypothesis);
  }

  @Override
  public double score(int hypothesis) {
    return scores.get(hypothesis);
  }

  @Override
  public double outlook(int hypothesis) {
    return score(hypothesis);
  }

  @Override
  public double bound(int hypothesis) {
    return score(hypothesis);
  }

  @Override
  public int firstMove(int position) {
    return (int) sentence.options().stream().filter(option -> option.start() < position).count();
  }

  @Override
  public int endMove(int position) {
    return firstMove(position + 1);
  }

  @Override
  public int width(int move) {
    return option(move, 0).pair().source().size();
  }

  @Override
  public int optionCount(int move) {
    return 1;
  }

  @Override
  public TranslationOption option(int move, int rank) {
    return sentence.options().get(move);
  }

  @Override
  public double estimate(int move, int rank) {
    return -1 - (move % 3) / 2.0;
  }

  @Override
  public int extend(int hypothesis, int move, int rank, double floor) {
    if (rank != 0 || option(move, rank).start() != covered(hypothesis)) {
      throw new Violation("It extends a hypothesis by a move or rank that its position lacks.");
    }
    double score = score(hypothesis) + estimate(move, rank);
    if (score < floor) {
      return NONE;
    }
    ends.add(option(move, rank).end());
    scores.add(score);
    return ends.size() - 1;
  }

  @Override
  public int keep(int hypothesis) {
    int kept = keptByEnd.computeIfAbsent(covered(hypothesis), end -> hypothesis);
    scores.set(kept, Math.max(score(kept), score(hypothesis)));
    return kept;
  }
}
