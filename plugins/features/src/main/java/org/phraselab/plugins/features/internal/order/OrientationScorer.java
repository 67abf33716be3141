package org.phraselab.plugins.features.internal.order;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenCustomHashMap;
import it.unimi.dsi.fastutil.ints.IntHash;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.Step;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.Orientation.Neighbour;

/**
 * Scores orientations in one sentence. The state holds where the last phrase started, where its
 * scores toward the next phrase are, and for a hierarchical model its {@link BlockStacks stack}.
 */
final class OrientationScorer implements StatefulFeature.Scorer {
  private static final int START_BITS = 15;
  private static final int ROW_BITS = 23;
  private static final int ABSENT = -1;

  private final ReorderingModel model;
  private final int classes;
  private final int width;
  private final int previousColumn;
  private final int nextColumn;
  private final int swap;
  private final int left;
  private final int right;
  private final @Nullable BlockStacks stacks;
  // Rows of log probabilities, one for each option met so far. Row 0 stands for "no phrase".
  private float[] rows;
  private int rowCount = 1;
  private int[] rowOfOption = new int[1024];
  // The first row with the same scores toward the next phrase, so that more hypotheses recombine.
  private int[] sharedRow = new int[256];
  private final Int2IntMap firstRows = new Int2IntOpenCustomHashMap(128, new ByNextScores());

  OrientationScorer(ReorderingModel model) {
    this.model = model;
    classes = model.orientations().names().size();
    width = classes * model.directions().neighbours().size();
    previousColumn = column(Neighbour.PREVIOUS);
    nextColumn = column(Neighbour.NEXT);
    swap = model.orientations().classOf(Orientation.SWAP);
    left = model.orientations().classOf(Orientation.DISCONTINUOUS_LEFT);
    right = model.orientations().classOf(Orientation.DISCONTINUOUS_RIGHT);
    stacks = model.hierarchical() ? new BlockStacks() : null;
    rows = new float[width * sharedRow.length];
  }

  @Override
  public long extend(long state, Step step, ScoreSink out) {
    int row = rowOf(step);
    int previousStart = (int) state & ((1 << START_BITS) - 1);
    int previousRow = (int) (state >>> START_BITS) & ((1 << ROW_BITS) - 1);
    int stack = (int) (state >>> (START_BITS + ROW_BITS));
    int backward = toward(previousStart, step.previousEnd(), step);
    int forward = backward;
    if (stacks != null) {
      backward = toward(stacks.start(stack), stacks.end(stack), step);
      forward = towardOpenBlock(previousStart, step);
      stack = stacks.push(stack, step.start(), step.end());
    }
    if (previousColumn != ABSENT) {
      out.add(previousColumn + backward, rows[width * row + previousColumn + backward]);
    }
    if (nextColumn != ABSENT && previousRow != 0) {
      out.add(nextColumn + forward, rows[width * previousRow + nextColumn + forward]);
    }
    return ((long) stack << ROW_BITS | sharedRow[row]) << START_BITS | relevantStart(step);
  }

  /**
   * Every score is a log probability or 0. The forward ones belong to an unknown earlier phrase.
   */
  @Override
  public boolean bounds(TranslationOption option, ScoreSink lower, ScoreSink upper) {
    int row = hasRow(option.index()) ? rowOfOption[option.index()] : addRow(option);
    for (int score = 0; score < width; score++) {
      boolean own = previousColumn != ABSENT && score < classes;
      lower.add(score, own ? Math.min(0, rows[width * row + score]) : Double.NEGATIVE_INFINITY);
    }
    return true;
  }

  @Override
  public boolean finishBounds(ScoreSink lower, ScoreSink upper) {
    return true;
  }

  /** The start matters only if a swap is possible, which needs the word before it to be open. */
  private static int relevantStart(Step step) {
    return step.start() == 0 || step.wasCovered(step.start() - 1) ? 0 : step.start();
  }

  private int toward(int blockStart, int blockEnd, Step step) {
    if (step.start() == blockEnd) {
      return 0;
    }
    if (step.end() == blockStart) {
      return swap;
    }
    return step.start() > blockEnd ? right : left;
  }

  /** The block that follows is not built yet: it may grow up to an open word next to the phrase. */
  private int towardOpenBlock(int previousStart, Step step) {
    if (step.start() >= step.previousEnd()) {
      return step.wasCovered(step.previousEnd()) ? right : 0;
    }
    return previousStart > 0 ? swap : left;
  }

  private int rowOf(Step step) {
    return hasRow(step.optionIndex()) ? rowOfOption[step.optionIndex()] : addRow(step.option());
  }

  private boolean hasRow(int option) {
    return option < rowOfOption.length && rowOfOption[option] != 0;
  }

  private int addRow(TranslationOption option) {
    if (option.index() >= rowOfOption.length) {
      rowOfOption = Arrays.copyOf(rowOfOption, 2 * option.index());
    }
    if (rowCount == sharedRow.length) {
      sharedRow = Arrays.copyOf(sharedRow, 2 * rowCount);
      rows = Arrays.copyOf(rows, width * sharedRow.length);
    }
    int row = rowCount++;
    if (!option.pair().isCopy()) {
      model.source().read(option.pair(), rows, width * row);
    }
    if (nextColumn != ABSENT) {
      sharedRow[row] = firstRows.computeIfAbsent(row, same -> same);
    }
    rowOfOption[option.index()] = row;
    return row;
  }

  private int column(Neighbour neighbour) {
    int place = model.directions().neighbours().indexOf(neighbour);
    return place < 0 ? ABSENT : place * classes;
  }

  /** Compares rows by their scores toward the next phrase. */
  private final class ByNextScores implements IntHash.Strategy {
    @Override
    public int hashCode(int row) {
      int hash = 0;
      for (int i = 0; i < classes; i++) {
        hash = 31 * hash + bits(row, i);
      }
      return hash;
    }

    @Override
    public boolean equals(int one, int other) {
      // Row 0 has no equal, though a copied word has the same zeros.
      boolean same = (one == 0) == (other == 0);
      for (int i = 0; same && i < classes; i++) {
        same = bits(one, i) == bits(other, i);
      }
      return same;
    }

    private int bits(int row, int score) {
      return Float.floatToRawIntBits(rows[width * row + nextColumn + score]);
    }
  }
}
