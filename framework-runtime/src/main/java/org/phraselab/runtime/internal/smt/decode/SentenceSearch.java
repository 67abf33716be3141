package org.phraselab.runtime.internal.smt.decode;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.search.SearchProblem;

/** The search problem of one sentence, over a thread's reused arrays. */
final class SentenceSearch implements SearchProblem {
  private final Options options;
  private final StepScoring scoring;
  private final Positions positions;
  private final Moves moves;
  private final Hypotheses hypotheses;
  private final StepCursor cursor;
  private final FutureCosts futureCosts;
  private final int length;
  private final int distortionLimit;
  private int goal = NONE;
  private @Nullable FutureCosts futureBounds;
  private double finishBound;

  SentenceSearch(Options options, StepScoring scoring, Workbench bench, int distortionLimit) {
    this.options = options;
    this.scoring = scoring;
    this.distortionLimit = distortionLimit;
    length = options.sentence().size();
    cursor = new StepCursor(options);
    futureCosts = new FutureCosts(options, distortionLimit, options::estimate);
    positions = bench.positions;
    moves = bench.moves;
    hypotheses = bench.hypotheses;
    positions.clear();
    moves.clear();
    hypotheses.clear();
    scoring.start(hypotheses.states(), 0);
    int origin = positions.intern(0, 0, 0, futureCosts.of(0, 0));
    hypotheses.keep(hypotheses.add(NONE, NONE, origin, 0, 0), 0);
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int covered(int hypothesis) {
    return positions.covered(hypotheses.position(hypothesis));
  }

  @Override
  public int position(int hypothesis) {
    return hypotheses.position(hypothesis);
  }

  @Override
  public double score(int hypothesis) {
    return hypotheses.score(hypothesis);
  }

  @Override
  public double outlook(int hypothesis) {
    return hypotheses.score(hypothesis) + positions.future(hypotheses.position(hypothesis));
  }

  @Override
  public int firstMove(int position) {
    if (!positions.hasMoves(position)) {
      listMoves(position);
    }
    return positions.firstMove(position);
  }

  @Override
  public int endMove(int position) {
    if (!positions.hasMoves(position)) {
      listMoves(position);
    }
    return positions.endMove(position);
  }

  @Override
  public int width(int move) {
    return moves.end(move) - moves.start(move);
  }

  @Override
  public int optionCount(int move) {
    return moves.optionCount(move);
  }

  @Override
  public TranslationOption option(int move, int rank) {
    return options.get(optionNumber(move, rank));
  }

  @Override
  public double estimate(int move, int rank) {
    return moves.jumpScore(move) + moves.future(move) + options.estimate(optionNumber(move, rank));
  }

  @Override
  public int extend(int hypothesis, int move, int rank, double floor) {
    int from = hypotheses.position(hypothesis);
    if (moves.from(move) != from) {
      throw new IllegalArgumentException("the move is not one of the hypothesis' position");
    }
    int option = optionNumber(move, rank);
    int to = moves.to(move) >= 0 ? moves.to(move) : destination(move);
    cursor.from(positions, from);
    cursor.to(moves.start(move), moves.end(move), option);
    double step = moves.jumpScore(move) + options.score(option) + scoreStates(hypothesis, to);
    double score = hypotheses.score(hypothesis) + step;
    if (score + moves.future(move) < floor) {
      return NONE;
    }
    return hypotheses.add(hypothesis, option, to, score, step);
  }

  @Override
  public int keep(int hypothesis) {
    int covered = covered(hypothesis);
    int node = hypotheses.keep(hypothesis, covered);
    if (covered == length) {
      goal = node;
    }
    return node;
  }

  @Override
  public double bound(int hypothesis) {
    int position = hypotheses.position(hypothesis);
    if (positions.gap(position) == length) {
      return score(hypothesis);
    }
    if (futureBounds == null) {
      finishBound = scoring.finishBound();
      futureBounds =
          new FutureCosts(
              options, distortionLimit, i -> options.score(i) + scoring.bound(options.get(i)));
    }
    double rest = futureBounds.of(positions.gap(position), positions.mask(position));
    return score(hypothesis) + rest + finishBound;
  }

  Options options() {
    return options;
  }

  Hypotheses hypotheses() {
    return hypotheses;
  }

  /** The node of the complete hypotheses, or {@link #NONE}. */
  int goal() {
    return goal;
  }

  /** Gives an arc's jump and stateful scores to the sinks once more, for them to record. */
  void replay(int arc) {
    int parent = hypotheses.parent(arc);
    TranslationOption option = options.get(hypotheses.option(arc));
    cursor.from(positions, hypotheses.position(parent));
    cursor.to(option.start(), option.end(), option.index());
    scoring.jump(cursor);
    scoreStates(parent, hypotheses.position(arc));
  }

  /** Scores the cursor's step, leaving the new states where the next hypothesis will be. */
  private double scoreStates(int parent, int destination) {
    long[] states = hypotheses.states();
    int next = hypotheses.stateOffset(hypotheses.size());
    double score = scoring.extend(cursor, states, hypotheses.stateOffset(parent), next);
    return positions.gap(destination) == length ? score + scoring.finish(states, next) : score;
  }

  private int optionNumber(int move, int rank) {
    return moves.firstOption(move) + Objects.checkIndex(rank, moves.optionCount(move));
  }

  private int destination(int move) {
    int gap = positions.gap(moves.from(move));
    long mask = positions.mask(moves.from(move));
    int start = moves.start(move);
    int end = moves.end(move);
    int newGap = Coverage.gapAfter(gap, mask, start, end);
    int position =
        positions.intern(
            newGap,
            Coverage.maskAfter(gap, mask, start, end),
            newGap == length ? length : end,
            moves.future(move));
    moves.setTo(move, position);
    return position;
  }

  private void listMoves(int position) {
    int gap = positions.gap(position);
    long mask = positions.mask(position);
    int previousEnd = positions.end(position);
    int first = moves.size();
    cursor.from(positions, position);
    int lastStart = Math.min(length - 1, Math.min(gap, previousEnd) + distortionLimit);
    for (int start = Math.max(gap, previousEnd - distortionLimit); start <= lastStart; start++) {
      if (Coverage.covers(gap, mask, start)) {
        continue;
      }
      int maxWidth = Math.min(options.maxWidth(start), Coverage.openRun(gap, mask, start));
      if (start > gap) {
        // The jump back to the first gap must stay possible.
        maxWidth = Math.min(maxWidth, gap + distortionLimit - start);
      }
      for (int width = 1; width <= maxWidth; width++) {
        addMove(position, gap, mask, start, width);
      }
    }
    positions.setMoves(position, first, moves.size());
  }

  private void addMove(int position, int gap, long mask, int start, int width) {
    int firstOption = options.first(start, width);
    int count = options.end(start, width) - firstOption;
    if (count == 0) {
      return;
    }
    int end = start + width;
    cursor.to(start, end, firstOption);
    int newGap = Coverage.gapAfter(gap, mask, start, end);
    double future =
        newGap == length
            ? 0
            : futureCosts.of(newGap, Coverage.maskAfter(gap, mask, start, end))
                + scoring.laterJumps(cursor);
    moves.add(position, start, end, firstOption, count, scoring.jump(cursor), future);
  }
}
