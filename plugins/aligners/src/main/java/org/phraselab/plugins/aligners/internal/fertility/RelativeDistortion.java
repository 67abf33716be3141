package org.phraselab.plugins.aligners.internal.fertility;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;

/**
 * Model 4's distortion (Brown et al. 1993). The first word f of a given word lies at d1(j - c |
 * A(e), B(f)), where e is the nearest given word before it that has any words, and c is their mean
 * position, rounded up. Each further word lies at d2(j - j' | B(f)) from the one before it. A and B
 * are word classes.
 */
public final class RelativeDistortion implements Distortion {
  /** The most classes on either side, which bounds the table. */
  public static final int MAX_CLASSES = 256;

  private static final int REACH = 20;
  private static final int WIDTH = 2 * REACH + 1;

  /** How many words a pair of classes must place before its row outweighs the general one. */
  private static final double ROW_PRIOR = 20;

  private final int[] givenClasses;
  private final int[] explainedClasses;
  private final int explainedClassCount;
  // The table has a block of rows for each given class, then one for the start and one for d2.
  private final int startBlock;
  private final int furtherBlock;

  /** Takes the class of each word of a side, and last that of its unseen words. */
  public RelativeDistortion(int[] givenClasses, int[] explainedClasses) {
    this.givenClasses = givenClasses;
    this.explainedClasses = explainedClasses;
    explainedClassCount = Arrays.stream(explainedClasses).max().orElse(0) + 1;
    startBlock = Arrays.stream(givenClasses).max().orElse(0) + 1;
    furtherBlock = startBlock + 1;
  }

  /** The layout that {@link #write} stored. */
  public static RelativeDistortion read(ModelPart in) {
    return new RelativeDistortion(
        in.ints("given-classes", in.givenWords() + 1L, MAX_CLASSES),
        in.ints("explained-classes", in.explainedWords() + 1L, MAX_CLASSES));
  }

  @Override
  public void write(ModelPart.Writer out) throws IOException {
    out.put("given-classes", givenClasses);
    out.put("explained-classes", explainedClasses);
  }

  @Override
  public int size() {
    return rowStart(furtherBlock + 1, 0);
  }

  @Override
  public boolean allowsAnyOrder() {
    return false;
  }

  @Override
  public Placements newPlacements() {
    return new Cepts();
  }

  @Override
  public float[] estimate(Sums sums) {
    float[] table = new float[size()];
    estimate(sums, 0, rowStart(furtherBlock, 0), table);
    estimate(sums, rowStart(furtherBlock, 0), table.length, table);
    return table;
  }

  private static void estimate(Sums sums, int start, int end, float[] table) {
    double[] general = new double[WIDTH];
    Arrays.fill(general, 1);
    for (int at = start; at < end; at++) {
      general[at % WIDTH] += sums.get(at);
    }
    double generalTotal = sums.total(start, end - start) + WIDTH;
    for (int row = start; row < end; row += WIDTH) {
      double total = sums.total(row, WIDTH) + ROW_PRIOR;
      for (int jump = 0; jump < WIDTH; jump++) {
        double prior = ROW_PRIOR * general[jump] / generalTotal;
        table[row + jump] = (float) ((sums.get(row + jump) + prior) / total);
      }
    }
  }

  private int rowStart(int block, int explainedClass) {
    return (block * explainedClassCount + explainedClass) * WIDTH;
  }

  /** Walks the cepts: the given words that have explained words, each with those in order. */
  private final class Cepts implements Placements {
    private int[] first = new int[0];
    private int[] next = new int[0];

    @Override
    public int list(Grid grid, int[] alignment, int[] entries) {
      chain(grid.given(), alignment);
      int count = 0;
      int center = -1;
      int block = startBlock;
      for (int i = 0; i < grid.given(); i++) {
        int last = first[i];
        if (last >= 0) {
          entries[count++] = entry(grid, block, last, center);
          int positions = last;
          int words = 1;
          for (int j = next[last]; j >= 0; last = j, j = next[j]) {
            entries[count++] = entry(grid, furtherBlock, j, last);
            positions += j;
            words++;
          }
          center = words == 1 ? positions : (positions + words - 1) / words;
          block = givenClasses[grid.givenWord(i)];
        }
      }
      return count;
    }

    private void chain(int given, int[] alignment) {
      if (first.length < given || next.length < alignment.length) {
        first = new int[Math.max(given, alignment.length)];
        next = new int[first.length];
      }
      Arrays.fill(first, 0, given, -1);
      for (int j = alignment.length - 1; j >= 0; j--) {
        if (alignment[j] >= 0) {
          next[j] = first[alignment[j]];
          first[alignment[j]] = j;
        }
      }
    }

    private int entry(Grid grid, int block, int j, int from) {
      int jump = Math.max(-REACH, Math.min(REACH, j - from));
      return rowStart(block, explainedClasses[grid.explainedWord(j)]) + REACH + jump;
    }
  }
}
