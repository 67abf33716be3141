package org.phraselab.plugins.search.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.kit.ScoreHeap;
import org.phraselab.api.search.SearchProblem;

/**
 * Cube pruning of one sentence. A cell is scored only when it is popped: it is queued at its
 * estimate, corrected by how far the estimate of the neighbour that queued it was off.
 */
final class CubeSearch {
  // How much of a neighbour's surprise carries over, by what the two cells share.
  private static final double SAME_HYPOTHESIS = 0.3;
  private static final double SAME_OPTION = 0.6;

  // A cell is these ints in a row.
  private static final int PLACE = 0;
  private static final int GROUP_END = 1;
  private static final int MOVE = 2;
  private static final int RANK = 3;
  private static final int FIELDS = 4;

  private final SearchProblem problem;
  private final int popLimit;
  private final Groups groups;
  private final ScoreHeap queue = new ScoreHeap();
  private final IntArrayList stack = new IntArrayList();
  // The cells of the stacks to come, the next first.
  private final List<IntArrayList> waiting = new ArrayList<>();

  CubeSearch(SearchProblem problem, int popLimit) {
    this.problem = problem;
    this.popLimit = popLimit;
    this.groups = new Groups(problem);
  }

  /** Searches, and returns the complete hypothesis. */
  int run() {
    stack.add(problem.start());
    for (int covered = 1; covered <= problem.length(); covered++) {
      addCorners();
      IntArrayList cells = cellsAhead(1);
      fillStack(cells);
      cells.clear();
      waiting.add(waiting.remove(0));
    }
    return stack.getInt(0);
  }

  private void addCorners() {
    int firstGroup = groups.count();
    groups.add(stack);
    for (int group = firstGroup; group < groups.count(); group++) {
      int place = groups.start(group);
      int groupEnd = groups.end(group);
      int position = problem.position(groups.hypothesis(place));
      for (int move = problem.firstMove(position), end = problem.endMove(position);
          move < end;
          move++) {
        addCell(cellsAhead(problem.width(move)), place, groupEnd, move);
      }
    }
  }

  private void fillStack(IntArrayList cells) {
    stack.clear();
    queue.clear();
    for (int cell = 0; cell < cells.size(); cell += FIELDS) {
      double score = groups.score(cells.getInt(cell + PLACE));
      queue.add(score + problem.estimate(cells.getInt(cell + MOVE), 0), cell);
    }
    for (int pops = 0; pops < popLimit && !queue.isEmpty(); pops++) {
      pop(cells);
    }
  }

  /** Builds the best cell. It then moves on to its next option; one of rank 0 also spawns a row. */
  private void pop(IntArrayList cells) {
    int cell = queue.top();
    int place = cells.getInt(cell + PLACE);
    int move = cells.getInt(cell + MOVE);
    int rank = cells.getInt(cell + RANK);
    int built = problem.extend(groups.hypothesis(place), move, rank);
    double estimate = problem.estimate(move, rank);
    double surprise = problem.outlook(built) - (groups.score(place) + estimate);
    if (surprise < SearchProblem.REJECTED / 2 && problem.isRejected(built)) {
      /* A rejection says nothing about the neighbours. */
      surprise = 0;
    }
    if (problem.keep(built) == built) {
      stack.add(built);
    }
    if (rank + 1 < problem.optionCount(move)) {
      cells.set(cell + RANK, rank + 1);
      double next = groups.score(place) + problem.estimate(move, rank + 1);
      queue.replaceTop(next + SAME_HYPOTHESIS * surprise, cell);
    } else {
      queue.pop();
    }
    int groupEnd = cells.getInt(cell + GROUP_END);
    if (rank == 0 && place + 1 < groupEnd) {
      queue.add(groups.score(place + 1) + estimate + SAME_OPTION * surprise, cells.size());
      addCell(cells, place + 1, groupEnd, move);
    }
  }

  private IntArrayList cellsAhead(int width) {
    while (waiting.size() < width) {
      waiting.add(new IntArrayList());
    }
    return waiting.get(width - 1);
  }

  private static void addCell(IntArrayList cells, int place, int groupEnd, int move) {
    cells.add(place);
    cells.add(groupEnd);
    cells.add(move);
    cells.add(0);
  }
}
