package org.phraselab.plugins.neural.internal.network;

import static org.phraselab.plugins.neural.internal.network.Pass.KERNELS;
import static org.phraselab.plugins.neural.internal.network.Shape.HEAD_WIDTH;

import java.util.Arrays;
import java.util.List;
import org.phraselab.plugins.neural.internal.math.Kernels;
import org.phraselab.plugins.neural.internal.math.View;

/**
 * softmax(Q K' / sqrt(d) + bias) V, for each head. Within a sentence the bias makes most heads
 * prefer a neighbour, which a small corpus would otherwise take long to teach.
 */
final class Attention {
  private static final float SCALE = (float) (1 / Math.sqrt(HEAD_WIDTH));
  private static final float HIDDEN = -1e30f;

  /** By head: the offset that it prefers, and what each step away from there costs. */
  private static final int[] OFFSETS = {-1, 1, 0, 0};

  private static final float[] SLOPES = {1, 1, 0.25f, 0};

  /** What a row may see. */
  enum Scope {
    OWN_SENTENCE,
    EARLIER_TOKENS,
    OTHER_SENTENCE
  }

  /**
   * Consecutive rows that attend to the same keys. In their own sentence, they are the last keys.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Block(int first, int rows, int[] keys) {}

  private final Scope scope;
  private final int width;
  private final int heads;
  private final Linear query;
  private final Linear key;
  private final Linear value;
  private final Linear merge;

  Attention(Parameters parameters, int width, Scope scope) {
    this.scope = scope;
    this.width = width;
    this.heads = width / HEAD_WIDTH;
    query = new Linear(parameters, width, width);
    key = new Linear(parameters, width, width);
    value = new Linear(parameters, width, width);
    merge = new Linear(parameters, width, width);
  }

  /** Lets the rows of the input, which the blocks must cover, attend to rows of the memory. */
  Matrix apply(Pass pass, Matrix input, Matrix memory, List<Block> blocks) {
    int longest = blocks.stream().mapToInt(block -> block.keys().length).max().orElseThrow();
    int room = Kernels.padded(longest);
    Work work =
        new Work(
            query.apply(pass, input),
            key.apply(pass, memory),
            value.apply(pass, memory),
            pass.matrix(input.rows * heads, room),
            pass.matrix(input.rows, width),
            pass.matrix(room, width),
            pass.matrix(width, room));
    blocks.stream().filter(block -> block.rows() > 0).forEach(work::forward);
    pass.onBackward(
        () -> {
          Matrix scores = pass.matrix(longestRows(blocks), room);
          blocks.forEach(block -> work.backward(pass, block, scores));
        });
    return merge.apply(pass, work.mixed);
  }

  private static int longestRows(List<Block> blocks) {
    return blocks.stream().mapToInt(Block::rows).max().orElseThrow();
  }

  /** The matrices of one application. */
  private final class Work {
    private final Matrix queries;
    private final Matrix keys;
    private final Matrix values;
    private final Matrix weights;
    private final Matrix mixed;
    private final Matrix gathered;
    private final Matrix flipped;

    Work(
        Matrix queries,
        Matrix keys,
        Matrix values,
        Matrix weights,
        Matrix mixed,
        Matrix gathered,
        Matrix flipped) {
      this.queries = queries;
      this.keys = keys;
      this.values = values;
      this.weights = weights;
      this.mixed = mixed;
      this.gathered = gathered;
      this.flipped = flipped;
    }

    void forward(Block block) {
      int rows = block.rows();
      int count = block.keys().length;
      int padded = Kernels.padded(count);
      View flippedKeys = flip(keys, block);
      View ownValues = gather(values, block);
      for (int head = 0, column = 0; head < heads; head++, column += HEAD_WIDTH) {
        View asking = queries.view().from(block.first(), column);
        View own = weightsOf(block, head);
        KERNELS.multiply(asking, flippedKeys.from(column, 0), own, rows, HEAD_WIDTH, padded, false);
        for (int row = 0; row < rows; row++) {
          softmax(own.values(), own.index(row, 0), count, head, count - rows + row);
        }
        View result = mixed.view().from(block.first(), column);
        KERNELS.multiply(own, ownValues.from(0, column), result, rows, count, HEAD_WIDTH, false);
      }
    }

    /** In training no rows are shared, so a block's keys are consecutive. */
    void backward(Pass pass, Block block, Matrix scratch) {
      int rows = block.rows();
      int count = block.keys().length;
      int padded = Kernels.padded(count);
      int first = block.first();
      int firstKey = block.keys()[0];
      View flippedValues = flip(values, block);
      View scores = scratch.view();
      for (int head = 0, column = 0; head < heads; head++, column += HEAD_WIDTH) {
        View above = pass.gradient(mixed).view().from(first, column);
        View own = weightsOf(block, head);
        View toValues = pass.gradient(values).view().from(firstKey, column);
        KERNELS.multiply(own.transposed(), above, toValues, count, rows, HEAD_WIDTH, true);
        KERNELS.multiply(
            above, flippedValues.from(column, 0), scores, rows, HEAD_WIDTH, padded, false);
        for (int row = 0; row < rows; row++) {
          throughSoftmax(own.from(row, 0), scores.from(row, 0), count);
        }
        View toQueries = pass.gradient(queries).view().from(first, column);
        View ownKeys = keys.view().from(firstKey, column);
        KERNELS.multiply(scores, ownKeys, toQueries, rows, count, HEAD_WIDTH, true);
        View toKeys = pass.gradient(keys).view().from(firstKey, column);
        View asking = queries.view().from(first, column);
        KERNELS.multiply(scores.transposed(), asking, toKeys, count, rows, HEAD_WIDTH, true);
      }
    }

    private View weightsOf(Block block, int head) {
      return weights.view().from(block.first() * heads + head * block.rows(), 0);
    }

    private View gather(Matrix from, Block block) {
      for (int i = 0; i < block.keys().length; i++) {
        System.arraycopy(from.values, block.keys()[i] * width, gathered.values, i * width, width);
      }
      return gathered.view();
    }

    /** The block's keys as columns. The columns of the padding are arbitrary, and never used. */
    private View flip(Matrix from, Block block) {
      int padded = Kernels.padded(block.keys().length);
      gather(from, block).transposeInto(flipped.values, padded, width);
      return View.of(flipped.values, padded);
    }
  }

  private void softmax(float[] scores, int start, int count, int head, int position) {
    int visible = scope == Scope.EARLIER_TOKENS ? position + 1 : count;
    float slope = scope == Scope.OTHER_SENTENCE ? 0 : SLOPES[head % SLOPES.length];
    int preferred = position + OFFSETS[head % OFFSETS.length];
    for (int i = 0; i < visible; i++) {
      scores[start + i] = scores[start + i] * SCALE - slope * Math.abs(i - preferred);
    }
    int padded = Kernels.padded(visible);
    Arrays.fill(scores, start + visible, start + padded, HIDDEN);
    float sum = KERNELS.exp(scores, start, padded, KERNELS.max(scores, start, padded));
    KERNELS.scale(1 / sum, scores, start, 0, scores, start, padded);
    Arrays.fill(scores, start + visible, start + count, 0);
  }

  /** Turns the gradient of one row of weights into that of its scores. */
  private static void throughSoftmax(View weights, View gradient, int count) {
    float[] shares = weights.values();
    float[] slopes = gradient.values();
    float mean = 0;
    for (int i = 0; i < count; i++) {
      mean += shares[weights.start() + i] * slopes[gradient.start() + i];
    }
    for (int i = 0; i < count; i++) {
      int at = gradient.start() + i;
      slopes[at] = SCALE * shares[weights.start() + i] * (slopes[at] - mean);
    }
  }
}
