package org.phraselab.plugins.aligners.internal.positions;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * The HMM of Vogel, Ney and Tillmann (1996) with the empty word of Och and Ney (2003). From
 * position i' the chain stays put and emits from the empty word with probability p0, or else jumps
 * to i with probability s(i - i' | C) / Σ_k s(k - i' | C), where C is the class of word i'.
 *
 * <p>The chain starts before the first word and ends with a jump past the last; these two jumps
 * have tables of their own. All jumps of {@link #REACH} or more to one side share one weight.
 */
public final class JumpPositions implements PositionModel {
  static final int REACH = 7;
  static final int WIDTH = 2 * REACH + 1;

  private static final int START = 0;
  private static final int END = 1;
  private static final int FIRST_CLASS = 2;

  /** How many jumps a class must make before its own table outweighs the general one. */
  private static final double CLASS_PRIOR = 50;

  /** The share of the uniform distribution in every table (Och and Ney 2003). */
  private static final float FLATTEN = 0.2f;

  /** At the start, by what factor a jump loses weight for each word that it misses the next. */
  private static final double INITIAL_DECAY = 0.7;

  private final int[] classes;
  private final float[] weights;
  private final float emptyProbability;
  private final float beam;

  private JumpPositions(int[] classes, float[] weights, float emptyProbability, float beam) {
    this.classes = classes;
    this.weights = weights;
    this.emptyProbability = emptyProbability;
    this.beam = beam;
  }

  /**
   * A model that mildly favours the next word.
   *
   * @param classes the class of each given word, and last that of unseen words
   * @param beam the share of the forward probability below which a state is dropped
   */
  public static JumpPositions initial(int[] classes, double emptyProbability, double beam) {
    int tables = FIRST_CLASS + Arrays.stream(classes).max().orElse(0) + 1;
    float[] weights = new float[tables * WIDTH];
    for (int at = 0; at < weights.length; at++) {
      int jump = at % WIDTH - REACH;
      weights[at] =
          Math.abs(jump) == REACH ? 1 : (float) StrictMath.pow(INITIAL_DECAY, Math.abs(jump - 1));
    }
    return new JumpPositions(classes, weights, (float) emptyProbability, (float) beam);
  }

  /** The model that {@link #write} stored. */
  public static JumpPositions read(ModelPart in) {
    int tables = in.length("jumps") / WIDTH;
    float[] settings = in.floats("jump-settings", 2);
    return new JumpPositions(
        in.ints("jump-classes", in.givenWords() + 1L, tables - FIRST_CLASS),
        in.floats("jumps", (long) tables * WIDTH),
        settings[0],
        settings[1]);
  }

  @Override
  public void write(ModelPart.Writer out) throws IOException {
    out.put("jump-classes", classes);
    out.put("jumps", weights);
    out.put("jump-settings", emptyProbability, beam);
  }

  @Override
  public int statistics() {
    return weights.length;
  }

  @Override
  public Inference newInference() {
    return new Trellis(this, beam);
  }

  @Override
  public JumpPositions maximize(Sums sums) {
    double[] general = new double[WIDTH];
    Arrays.fill(general, 1);
    for (int at = FIRST_CLASS * WIDTH; at < weights.length; at++) {
      general[at % WIDTH] += sums.get(at);
    }
    double generalTotal = 0;
    for (double count : general) {
      generalTotal += count;
    }
    float[] next = new float[weights.length];
    for (int table = 0; table < next.length; table += WIDTH) {
      double total = sums.total(table, WIDTH) + CLASS_PRIOR;
      for (int jump = 0; jump < WIDTH; jump++) {
        double prior = CLASS_PRIOR * general[jump] / generalTotal;
        float learned = (float) ((sums.get(table + jump) + prior) / total);
        next[table + jump] = (1 - FLATTEN) * learned + FLATTEN / WIDTH;
      }
    }
    return new JumpPositions(classes, next, emptyProbability, beam);
  }

  float emptyProbability() {
    return emptyProbability;
  }

  /**
   * Fills in the probability of a jump to each given word.
   *
   * @param state 0 at the start, and i + 1 after a link to word i
   */
  void transitions(Grid grid, int state, float[] row) {
    int from = state - 1;
    int center = center(grid, state);
    int nearStart = Math.max(0, from - REACH + 1);
    int nearEnd = Math.min(grid.given(), from + REACH);
    int farAhead = grid.given() - nearEnd;
    float back = nearStart > 0 ? weights[center - REACH] : 0;
    float ahead = farAhead > 0 ? weights[center + REACH] : 0;
    float total = back + ahead;
    for (int i = nearStart; i < nearEnd; i++) {
      total += weights[center + i - from];
    }
    float scale = (1 - emptyProbability) / total;
    Arrays.fill(row, 0, nearStart, scale * back / Math.max(1, nearStart));
    for (int i = nearStart; i < nearEnd; i++) {
      row[i] = scale * weights[center + i - from];
    }
    Arrays.fill(row, nearEnd, grid.given(), scale * ahead / Math.max(1, farAhead));
  }

  /** Adds the expected jumps from a state to each given word. */
  void countTransitions(Grid grid, int state, float[] jumps, Sums.Adder sums) {
    int from = state - 1;
    int center = center(grid, state);
    int nearStart = Math.max(0, from - REACH + 1);
    int nearEnd = Math.min(grid.given(), from + REACH);
    sums.add(center - REACH, sum(jumps, 0, nearStart));
    for (int i = nearStart; i < nearEnd; i++) {
      sums.add(center + i - from, jumps[i]);
    }
    sums.add(center + REACH, sum(jumps, nearEnd, grid.given()));
  }

  /** The probability that the chain ends in a state. */
  float ending(Grid grid, int state) {
    int jump = grid.given() + 1 - state;
    float weight = weights[endIndex(grid, state)];
    return jump < REACH ? weight : weight / (grid.given() + 2 - REACH);
  }

  void countEnding(Grid grid, int state, float posterior, Sums.Adder sums) {
    sums.add(endIndex(grid, state), posterior);
  }

  private static int endIndex(Grid grid, int state) {
    return END * WIDTH + REACH + Math.min(REACH, grid.given() + 1 - state);
  }

  /** The index of the weight of a jump of 0 from the state. */
  private int center(Grid grid, int state) {
    int table = state == 0 ? START : FIRST_CLASS + classes[grid.givenWord(state - 1)];
    return table * WIDTH + REACH;
  }

  private static float sum(float[] values, int start, int end) {
    float sum = 0;
    for (int i = start; i < end; i++) {
      sum += values[i];
    }
    return sum;
  }
}
