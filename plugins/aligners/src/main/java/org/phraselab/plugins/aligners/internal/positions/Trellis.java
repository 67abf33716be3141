package org.phraselab.plugins.aligners.internal.positions;

import java.util.Arrays;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * The forward-backward algorithm for {@link JumpPositions}, with a beam.
 *
 * <p>A state is the position last linked to, plus one. Emitting from a word and from the empty word
 * lead to the same future, so they share a state. Column c holds a node for each state that has at
 * least the beam's share of the forward probability after c words. Few have, so a column costs a
 * few contiguous loops over the given words, not I of them, and the backward pass visits nodes
 * only.
 */
final class Trellis implements PositionModel.Inference {
  private final JumpPositions model;
  private final float beam;

  // By state, then by given word.
  private float[][] transitions = new float[0][];
  private float[][] jumps = new float[0][];
  // By given word or by state, for the column at hand.
  private float[] reached = new float[0];
  private float[] byState = new float[0];
  private float[] zeros = new float[0];
  // By column.
  private int[] firstNode = new int[0];
  private float[] stay = new float[0];
  // By node. The forward probabilities of a column sum to 1.
  private int[] state = new int[0];
  private float[] forward = new float[0];
  private float[] arrival = new float[0];
  private float[] emission = new float[0];
  private float[] backward = new float[0];

  Trellis(JumpPositions model, float beam) {
    this.model = model;
    this.beam = beam;
  }

  @Override
  public double expect(Grid grid, Sums.Adder sums) {
    prepare(grid);
    LogProduct probability = new LogProduct();
    for (int j = 0; j < grid.explained(); j++) {
      spread(j, grid.given());
      probability.multiply(emit(grid, j));
    }
    probability.multiply(end(grid, sums));
    Arrays.fill(grid.links(), 0, grid.given() * grid.explained(), 0);
    for (int j = grid.explained() - 1; j >= 0; j--) {
      stepBack(grid, j);
    }
    if (!sums.discards()) {
      for (int from = 0; from <= grid.given(); from++) {
        model.countTransitions(grid, from, jumps[from], sums);
      }
    }
    return probability.log();
  }

  @Override
  public int[] bestAlignment(Grid grid) {
    prepare(grid);
    return new Viterbi(model, grid, transitions).bestAlignment();
  }

  private void prepare(Grid grid) {
    int states = grid.given() + 1;
    int columns = grid.explained() + 1;
    if (transitions.length < states) {
      transitions = new float[states][states];
      jumps = new float[states][states];
      reached = new float[states];
      byState = new float[states];
      zeros = new float[states];
    }
    if (stay.length < columns) {
      firstNode = new int[columns + 1];
      stay = new float[columns];
    }
    if (state.length < states * columns) {
      state = new int[states * columns];
      forward = new float[state.length];
      arrival = new float[state.length];
      emission = new float[state.length];
      backward = new float[state.length];
    }
    for (int from = 0; from < states; from++) {
      model.transitions(grid, from, transitions[from]);
      clear(jumps[from], states);
    }
    state[0] = 0;
    forward[0] = 1;
    firstNode[1] = 1;
  }

  /** For a row this short, a copy is several times as fast as the JVM's loop. */
  private void clear(float[] row, int length) {
    System.arraycopy(zeros, 0, row, 0, length);
  }

  /** Finds the probability of jumping from a column to each given word. */
  private void spread(int column, int given) {
    float[] out = reached;
    clear(out, given);
    int node = firstNode[column];
    int end = firstNode[column + 1];
    for (; node + 2 < end; node += 3) {
      float[] first = transitions[state[node]];
      float[] second = transitions[state[node + 1]];
      float[] third = transitions[state[node + 2]];
      float a = forward[node];
      float b = forward[node + 1];
      float c = forward[node + 2];
      for (int i = 0; i < given; i++) {
        out[i] += a * first[i] + b * second[i] + c * third[i];
      }
    }
    for (; node < end; node++) {
      float[] row = transitions[state[node]];
      float a = forward[node];
      for (int i = 0; i < given; i++) {
        out[i] += a * row[i];
      }
    }
  }

  /** Builds the column after word j, and returns the word's probability given those before it. */
  private float emit(Grid grid, int j) {
    int given = grid.given();
    float[] links = grid.links();
    int row = j * given;
    float total = 0;
    byState[0] = 0;
    for (int i = 0; i < given; i++) {
      float linked = reached[i] * links[row + i];
      byState[i + 1] = linked;
      total += linked;
    }
    float empty = model.emptyProbability() * grid.empty()[j];
    for (int node = firstNode[j]; node < firstNode[j + 1]; node++) {
      byState[state[node]] += empty * forward[node];
      total += empty * forward[node];
    }
    float scale = 1 / total;
    stay[j] = empty * scale;
    // The best state has at least the mean, so a column is never empty.
    int end = keepStatesFrom(total * Math.min(beam, 0.5f / (given + 1)), firstNode[j + 1], given);
    firstNode[j + 2] = end;
    for (int node = firstNode[j + 1]; node < end; node++) {
      int i = state[node] - 1;
      forward[node] = byState[i + 1] * scale;
      arrival[node] = i < 0 ? 0 : reached[i];
      emission[node] = i < 0 ? 0 : links[row + i] * scale;
    }
    return total;
  }

  private int keepStatesFrom(float least, int first, int given) {
    // Floats that are not negative compare as their bits do, which needs no branch.
    int leastBits = Float.floatToRawIntBits(least);
    int end = first;
    for (int candidate = 0; candidate <= given; candidate++) {
      state[end] = candidate;
      end += (leastBits - Float.floatToRawIntBits(byState[candidate])) >>> 31;
    }
    return end;
  }

  /** Starts the backward pass, and returns the probability of the last jump. */
  private float end(Grid grid, Sums.Adder sums) {
    int first = firstNode[grid.explained()];
    int end = firstNode[grid.explained() + 1];
    float total = 0;
    for (int node = first; node < end; node++) {
      backward[node] = model.ending(grid, state[node]);
      total += forward[node] * backward[node];
    }
    for (int node = first; node < end; node++) {
      backward[node] /= total;
      model.countEnding(grid, state[node], forward[node] * backward[node], sums);
    }
    return total;
  }

  /** Writes the posteriors of word j, and takes the backward pass to the column before it. */
  private void stepBack(Grid grid, int j) {
    int first = firstNode[j + 1];
    int end = firstNode[j + 2];
    clear(byState, grid.given() + 1);
    for (int node = first; node < end; node++) {
      byState[state[node]] = stay[j] * backward[node];
      emission[node] *= backward[node];
    }
    int firstLinked = first < end && state[first] == 0 ? first + 1 : first;
    for (int node = firstLinked; node < end; node++) {
      grid.links()[j * grid.given() + state[node] - 1] = arrival[node] * emission[node];
    }
    float empty = 0;
    for (int node = firstNode[j]; node < first; node++) {
      float staying = byState[state[node]];
      empty += forward[node] * staying;
      backward[node] = staying;
    }
    grid.empty()[j] = empty;
    int node = firstNode[j];
    for (; node + 1 < first; node += 2) {
      leaveTwo(node, firstLinked, end);
    }
    if (node < first) {
      leave(node, firstLinked, end);
    }
  }

  /** Counts the jumps from a node to the next column, and adds their backward probability. */
  private void leave(int node, int firstNext, int endNext) {
    float[] row = transitions[state[node]];
    float[] counts = jumps[state[node]];
    float mass = forward[node];
    float total = 0;
    for (int next = firstNext; next < endNext; next++) {
      int i = state[next] - 1;
      float onward = row[i] * emission[next];
      counts[i] += mass * onward;
      total += onward;
    }
    backward[node] += total;
  }

  /** As {@link #leave} for a node and the one after it, which takes little longer. */
  private void leaveTwo(int node, int firstNext, int endNext) {
    float[] row = transitions[state[node]];
    float[] otherRow = transitions[state[node + 1]];
    float[] counts = jumps[state[node]];
    float[] otherCounts = jumps[state[node + 1]];
    float mass = forward[node];
    float otherMass = forward[node + 1];
    float total = 0;
    float otherTotal = 0;
    for (int next = firstNext; next < endNext; next++) {
      int i = state[next] - 1;
      float onward = row[i] * emission[next];
      float otherOnward = otherRow[i] * emission[next];
      counts[i] += mass * onward;
      otherCounts[i] += otherMass * otherOnward;
      total += onward;
      otherTotal += otherOnward;
    }
    backward[node] += total;
    backward[node + 1] += otherTotal;
  }
}
