package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.runtime.internal.smt.text.PairedMarks;

/** The search problem of one sentence, over a thread's reused arrays. */
final class SentenceSearch implements SearchProblem {
  private final Options options;
  private final StepScoring scoring;
  private final Positions positions;
  private final Moves moves;
  private final Hypotheses hypotheses;
  private final StepCursor cursor;
  private final FutureCosts futureCosts;
  private final List<FeatureSink> sinks;
  private final int length;
  private final int distortionLimit;
  private final Zones zones;
  private int goal = NONE;
  private @Nullable FutureCosts futureBounds;
  private double finishBound;

  SentenceSearch(Options options, StepScoring scoring, SearchMemory bench, int distortionLimit) {
    this.options = options;
    this.scoring = scoring;
    this.distortionLimit = distortionLimit;
    length = options.sentence().size();
    zones = new Zones(PairedMarks.of(options.input()), distortionLimit);
    cursor = new StepCursor(options);
    futureCosts = new FutureCosts(options, distortionLimit, options::estimate);
    positions = bench.positions;
    moves = bench.moves;
    sinks = bench.sinks;
    hypotheses = bench.hypotheses;
    restart();
  }

  /** Forgets all hypotheses but the empty one. */
  void restart() {
    goal = NONE;
    positions.clear();
    moves.clear();
    hypotheses.clear();
    scoring.start(hypotheses.states(), hypotheses.stateOffset(0));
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
    if (move < positions.firstMove(from) || move >= positions.endMove(from)) {
      throw new IllegalArgumentException("the move is not one of the hypothesis' position");
    }
    int option = optionNumber(move, rank);
    int to = moves.to(move) >= 0 ? moves.to(move) : destination(from, move);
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

  @Override
  public boolean isRejected(int hypothesis) {
    return rejections(score(hypothesis)) > 0;
  }

  /** How many rejections a score of this search holds. */
  int rejections(double score) {
    return score < REJECTED / 2 && sinks.stream().anyMatch(FeatureSink::hasRejected)
        ? (int) Math.round(score / REJECTED)
        : 0;
  }

  int[] rejecting() {
    return scoring.rejecting();
  }

  /** As {@link #keep}, but apart from all that have not spelled as many words of a given text. */
  int keepSpelling(int hypothesis, int spelled) {
    return hypotheses.keep(hypothesis, length + 1 + spelled);
  }

  /** The first word at which a phrase may start after a position. */
  int firstStart(int position) {
    return Math.max(positions.gap(position), positions.end(position) - distortionLimit);
  }

  /** The last such word. */
  int lastStart(int position) {
    return Math.min(
        length - 1, Math.min(positions.gap(position), positions.end(position)) + distortionLimit);
  }

  /** Whether a span is open, and within the distortion limit. It need have no options. */
  boolean allows(int position, int start, int end) {
    int gap = positions.gap(position);
    long mask = positions.mask(position);
    return start >= firstStart(position)
        && start <= lastStart(position)
        && !Coverage.covers(gap, mask, start)
        && end - start <= maxWidth(gap, mask, start);
  }

  /** The future cost of the words that are left after a span that is allowed. */
  double futureAfter(int position, int start, int end) {
    int gap = positions.gap(position);
    long mask = positions.mask(position);
    return futureCosts.of(
        Coverage.gapAfter(gap, mask, start, end), Coverage.maskAfter(gap, mask, start, end));
  }

  /** Scores an extension by any option whose span is allowed, be it one of the moves' or not. */
  int extendBy(int hypothesis, int option) {
    int from = hypotheses.position(hypothesis);
    TranslationOption chosen = options.get(option);
    cursor.from(positions, from);
    cursor.to(chosen.start(), chosen.end(), option);
    double future = future(positions.gap(from), positions.mask(from), chosen.start(), chosen.end());
    int to = after(from, chosen.start(), chosen.end(), future);
    double step = scoring.jump(cursor) + options.score(option) + scoreStates(hypothesis, to);
    return hypotheses.add(hypothesis, option, to, hypotheses.score(hypothesis) + step, step);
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

  private int destination(int from, int move) {
    int position = after(from, moves.start(move), moves.end(move), moves.future(move));
    moves.setTo(move, position);
    return position;
  }

  private int after(int position, int start, int end, double future) {
    int gap = positions.gap(position);
    long mask = positions.mask(position);
    int newGap = Coverage.gapAfter(gap, mask, start, end);
    return positions.intern(
        newGap, Coverage.maskAfter(gap, mask, start, end), newGap == length ? length : end, future);
  }

  private void listMoves(int position) {
    int first = moves.size();
    boolean zoned = !zones.pairs().isEmpty();
    addMoves(position, zoned);
    if (zoned && moves.size() == first) {
      // A given prefix or a forced term has cut across a zone.
      addMoves(position, false);
    }
    positions.setMoves(position, first, moves.size());
  }

  private void addMoves(int position, boolean zoned) {
    int gap = positions.gap(position);
    long mask = positions.mask(position);
    cursor.from(positions, position);
    for (int start = firstStart(position), last = lastStart(position); start <= last; start++) {
      if (Coverage.covers(gap, mask, start)) {
        continue;
      }
      int maxWidth = Math.min(options.maxWidth(start), maxWidth(gap, mask, start));
      for (int width = 1; width <= maxWidth; width++) {
        if (!zoned || zones.allow(gap, mask, start, start + width)) {
          addMove(gap, mask, start, width);
        }
      }
    }
  }

  /** The span must be open, and the jump back to the first gap must stay possible. */
  private int maxWidth(int gap, long mask, int start) {
    int open = Coverage.openRun(gap, mask, start);
    return start > gap ? Math.min(open, gap + distortionLimit - start) : open;
  }

  private void addMove(int gap, long mask, int start, int width) {
    int firstOption = options.first(start, width);
    int count = options.end(start, width) - firstOption;
    if (count == 0) {
      return;
    }
    int end = start + width;
    cursor.to(start, end, firstOption);
    double future = future(gap, mask, start, end);
    moves.add(start, end, firstOption, count, scoring.jump(cursor), future);
  }

  /** The future cost after the cursor's jump, with that of the later jumps. */
  private double future(int gap, long mask, int start, int end) {
    int newGap = Coverage.gapAfter(gap, mask, start, end);
    return newGap == length
        ? 0
        : futureCosts.of(newGap, Coverage.maskAfter(gap, mask, start, end))
            + scoring.laterJumps(cursor);
  }
}
