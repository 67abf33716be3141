package org.phraselab.plugins.search.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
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

  /**
   * The arrays of a search, which the next one may reuse while they are in the processor's cache.
   */
  static final class Memory {
    private final Groups groups = new Groups();
    private final ScoreHeap queue = new ScoreHeap();
    private final IntArrayList stack = new IntArrayList();
    // The cells of the stacks to come, the next first.
    private Cells[] waiting = {new Cells()};
  }

  private final SearchProblem problem;
  private final int popLimit;
  private final Memory memory;
  private final Groups groups;
  private final ScoreHeap queue;
  private final IntArrayList stack;

  /** A search in memory that is new, or that a finished search has left. */
  CubeSearch(SearchProblem problem, int popLimit, Memory memory) {
    this.problem = problem;
    this.popLimit = popLimit;
    this.memory = memory;
    groups = memory.groups;
    queue = memory.queue;
    stack = memory.stack;
  }

  /** Searches, and returns the complete hypothesis. */
  int run() {
    groups.clear();
    stack.clear();
    stack.add(problem.start());
    for (int covered = 1; covered <= problem.length(); covered++) {
      addCorners();
      Cells[] waiting = memory.waiting;
      Cells cells = waiting[0];
      fillStack(cells);
      cells.clear();
      System.arraycopy(waiting, 1, waiting, 0, waiting.length - 1);
      waiting[waiting.length - 1] = cells;
    }
    return stack.getInt(0);
  }

  private void addCorners() {
    int firstGroup = groups.count();
    groups.add(stack, problem);
    for (int group = firstGroup; group < groups.count(); group++) {
      int place = groups.start(group);
      int groupEnd = groups.end(group);
      int position = problem.position(groups.hypothesis(place));
      for (int move = problem.firstMove(position), end = problem.endMove(position);
          move < end;
          move++) {
        cellsAhead(problem.width(move)).add(place, groupEnd, move);
      }
    }
  }

  private void fillStack(Cells cells) {
    stack.clear();
    queue.clear();
    for (int cell = 0; cell < cells.size(); cell++) {
      queue.add(groups.score(cells.place(cell)) + problem.estimate(cells.move(cell), 0), cell);
    }
    for (int pops = 0; pops < popLimit && !queue.isEmpty(); pops++) {
      pop(cells);
    }
  }

  /** Builds the best cell. It then moves on to its next option; one of rank 0 also spawns a row. */
  private void pop(Cells cells) {
    int cell = queue.top();
    int place = cells.place(cell);
    int move = cells.move(cell);
    int rank = cells.rank(cell);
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
      cells.advance(cell);
      double next = groups.score(place) + problem.estimate(move, rank + 1);
      queue.replaceTop(next + SAME_HYPOTHESIS * surprise, cell);
    } else {
      queue.pop();
    }
    int groupEnd = cells.groupEnd(cell);
    if (rank == 0 && place + 1 < groupEnd) {
      double next = groups.score(place + 1) + estimate;
      queue.add(next + SAME_OPTION * surprise, cells.add(place + 1, groupEnd, move));
    }
  }

  private Cells cellsAhead(int width) {
    while (memory.waiting.length < width) {
      memory.waiting = Arrays.copyOf(memory.waiting, memory.waiting.length + 1);
      memory.waiting[memory.waiting.length - 1] = new Cells();
    }
    return memory.waiting[width - 1];
  }
}
