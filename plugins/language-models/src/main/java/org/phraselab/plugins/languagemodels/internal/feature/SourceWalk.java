package org.phraselab.plugins.languagemodels.internal.feature;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phraselab.api.feature.Jump;

/**
 * Moves over the source sentence from one operation's word to the next one's, by inserting gaps and
 * jumping, as in Algorithm 1 of Durrani et al. (2011). The open gaps are the runs of uncovered
 * words left of the frontier, so little besides the coverage needs remembering. For one thread.
 */
final class SourceWalk {
  /** Where a walk stands before the first word. */
  static final int START = 0;

  private static final int MAX_GAPS_BACK = 8;

  /** The tokens of the moves, by their numbers. */
  static final List<String> MOVES =
      Stream.concat(
              Stream.of("gap", "forward"),
              IntStream.rangeClosed(1, MAX_GAPS_BACK).mapToObj(gaps -> "back-" + gaps))
          .toList();

  private static final int INSERT_GAP = 0;
  private static final int JUMP_FORWARD = 1;
  private static final int FRONTIER_BITS = 16;

  /** Hears of the operations in order. */
  interface Listener {
    /** A move, by its place in {@link #MOVES}. */
    void move(int move);

    /** An operation, by its place in the list that is walked. */
    void produce(int operation);
  }

  private final Listener listener;
  private Jump jump = new Alone(0);
  // Which words of the jump are covered so far.
  private boolean[] produced = new boolean[16];
  private int position;
  private int frontier;
  private int openGaps;
  private int insertedGaps;
  private int openGapsAtCepts;
  private int widthAtCepts;

  SourceWalk(Listener listener) {
    this.listener = listener;
  }

  /** Prepares to walk over a whole sentence, or over a phrase as though it were one. */
  void begin(int words) {
    begin(new Alone(words), START);
  }

  /** Prepares to walk over the jump's words, from the {@link #place} after the jump before. */
  void begin(Jump next, int place) {
    jump = next;
    // Anywhere inside the previous phrase is as good as before its last word.
    position = next.previousEnd() - (place & 1);
    frontier = (place >>> 1) & ((1 << FRONTIER_BITS) - 1);
    openGaps = place >>> (1 + FRONTIER_BITS);
    insertedGaps = 0;
    openGapsAtCepts = 0;
    widthAtCepts = 0;
  }

  /** Where the walk stands, once the jump's words are covered. */
  int place() {
    return (((openGaps << FRONTIER_BITS) | frontier) << 1) | (position == jump.end() ? 0 : 1);
  }

  void walk(List<Operation> operations) {
    int start = jump.start();
    if (produced.length < jump.end() - start) {
      produced = new boolean[jump.end() - start];
    }
    int firstGap = Math.min(jump.firstGap(), start);
    for (int i = 0; i < operations.size(); i++) {
      Operation operation = operations.get(i);
      if (operation.source() != Operation.NO_WORD) {
        int word = start + operation.source();
        moveTo(word);
        while (isCovered(firstGap)) {
          firstGap++;
        }
        if (operation.beginsCept()) {
          openGapsAtCepts += openGaps;
          widthAtCepts += word - firstGap;
        }
        produced[operation.source()] = true;
        advanceTo(word + 1);
      }
      listener.produce(i);
    }
    Arrays.fill(produced, 0, jump.end() - start, false);
  }

  /**
   * The same as {@link #walk} for operations that begin at the jump's first word and take the
   * others in order, except that the listener hears only of the moves, which all come first.
   *
   * @param ceptStarts the sum of the cepts' first words, counted from the jump's start
   */
  void walkStraight(int cepts, int ceptStarts) {
    moveTo(jump.start());
    openGapsAtCepts = cepts * openGaps;
    int width = jump.start() - jump.firstGap();
    widthAtCepts = width > 0 ? cepts * width + ceptStarts : 0;
    advanceTo(jump.end());
  }

  int insertedGaps() {
    return insertedGaps;
  }

  /** The open gaps, summed over the moments at which a cept was generated. */
  int openGapsAtCepts() {
    return openGapsAtCepts;
  }

  /** The distance from the first uncovered word, summed over those moments. */
  int widthAtCepts() {
    return widthAtCepts;
  }

  private void advanceTo(int next) {
    position = next;
    frontier = Math.max(frontier, next);
  }

  private void moveTo(int word) {
    if (word == position) {
      return;
    }
    if (position < frontier) {
      if (!isCovered(position)) {
        insertGap();
      }
      if (position < word) {
        listener.move(JUMP_FORWARD);
        position = frontier;
      }
    }
    if (word < position) {
      jumpBackToGapOf(word);
    }
    if (position < word) {
      insertGap();
    }
  }

  private void insertGap() {
    listener.move(INSERT_GAP);
    insertedGaps++;
    openGaps++;
  }

  private void jumpBackToGapOf(int word) {
    int gapsBack = 1;
    boolean inGap = true;
    for (int later = word + 1; later < frontier && gapsBack < openGaps; later++) {
      boolean open = !isCovered(later);
      gapsBack += open && !inGap ? 1 : 0;
      inGap = open;
    }
    listener.move(JUMP_FORWARD + Math.min(gapsBack, MAX_GAPS_BACK));
    openGaps--;
    position = word;
    while (position > 0 && !isCovered(position - 1)) {
      position--;
    }
  }

  private boolean isCovered(int word) {
    return (word >= jump.start() && word < jump.end())
        ? produced[word - jump.start()]
        : jump.wasCovered(word);
  }

  /** The one jump that takes all words at once. */
  private record Alone(int end) implements Jump {
    @Override
    public int start() {
      return 0;
    }

    @Override
    public int previousEnd() {
      return 0;
    }

    @Override
    public int sentenceLength() {
      return end;
    }

    @Override
    public boolean wasCovered(int position) {
      return false;
    }

    @Override
    public int coveredCount() {
      return end;
    }

    @Override
    public int firstGap() {
      return end;
    }
  }
}
