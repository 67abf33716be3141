package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Direction;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.GridPair;
import org.phraselab.plugins.aligners.internal.grid.GridSource;

/**
 * The translation probabilities of both directions while they are trained. A slot's two share a
 * long, so that one cache miss fetches both. They start out uniform.
 */
public final class Lexicon {
  /** The least probability, which keeps every sentence pair possible. */
  static final float FLOOR = 1e-12f;

  private final Cooccurrences index;
  private final LongRow[] rows;
  private final float[] forwardEmpty;
  private final float[] reverseEmpty;
  // While all slots hold the same, a reader need not fetch them. Only an M step changes this.
  private boolean uniform;

  /** A uniform lexicon over the pairs of words that meet. */
  public Lexicon(Cooccurrences index, Workers workers) throws IOException {
    this.index = index;
    float forward = 1f / index.targetWords();
    float reverse = 1f / index.sourceWords();
    forwardEmpty = new float[index.targetWords()];
    reverseEmpty = new float[index.sourceWords()];
    Arrays.fill(forwardEmpty, forward);
    Arrays.fill(reverseEmpty, reverse);
    rows = index.newTable(1);
    long[] start = new long[index.longestRow()];
    Arrays.fill(start, pack(forward, reverse));
    Rows.forEach(rows.length, workers, (word, worker) -> rows[word].copyFrom(start));
    uniform = true;
  }

  /** A reader of the training corpus, for one thread. */
  public Reader reader() {
    return new Reader();
  }

  /** The words that meet in the training corpus. */
  public Cooccurrences index() {
    return index;
  }

  /** The probability of the slot's target word, given the source word. */
  float forward(int sourceWord, int slot) {
    return forwardOf(rows[sourceWord].get(slot));
  }

  /** The probability of the source word, given the slot's target word. */
  float reverse(int sourceWord, int slot) {
    return reverseOf(rows[sourceWord].get(slot));
  }

  /** Replaces a row by the start of an array of {@link #pack packed} probabilities. */
  void setRow(int sourceWord, long[] probabilities) {
    if (uniform) {
      uniform = false;
    }
    rows[sourceWord].copyFrom(probabilities);
  }

  /** A slot's two probabilities as one long, each raised to the floor. */
  static long pack(float forward, float reverse) {
    long low = Float.floatToRawIntBits(forward > FLOOR ? forward : FLOOR);
    long high = Float.floatToRawIntBits(reverse > FLOOR ? reverse : FLOOR);
    return high << Integer.SIZE | low;
  }

  static float forwardOf(long both) {
    return Float.intBitsToFloat((int) both);
  }

  static float reverseOf(long both) {
    return Float.intBitsToFloat((int) (both >>> Integer.SIZE));
  }

  /** The probability of each explained word, given the empty word. Writable. */
  float[] empty(Direction direction) {
    return direction == Direction.FORWARD ? forwardEmpty : reverseEmpty;
  }

  /** Fills grids, and remembers the slots of the last pair for counting. */
  public final class Reader implements GridSource {
    private final Corpus sources = index.corpus().source();
    private final Corpus targets = index.corpus().target();
    private int[] slots = new int[0];

    private Reader() {}

    @Override
    public void fill(int pair, GridPair grids) {
      int[] source = sources.ids(pair);
      int[] target = targets.ids(pair);
      grids.reset(source, target);
      slots = index.slots(pair, slots);
      if (uniform) {
        long both = rows[source[0]].get(0);
        Arrays.fill(grids.forward().links(), 0, source.length * target.length, forwardOf(both));
        Arrays.fill(grids.reverse().links(), 0, source.length * target.length, reverseOf(both));
      } else {
        for (int position = 0; position < source.length; position++) {
          fillRow(rows[source[position]], position, grids);
        }
      }
      fillEmpty(grids.forward(), forwardEmpty);
      fillEmpty(grids.reverse(), reverseEmpty);
    }

    int[] slots() {
      return slots;
    }

    private void fillRow(LongRow row, int source, GridPair grids) {
      float[] forward = grids.forward().links();
      float[] reverse = grids.reverse().links();
      int sourceLength = grids.forward().given();
      int targetLength = grids.reverse().given();
      int start = source * targetLength;
      for (int target = 0; target < targetLength; target++) {
        long both = row.get(slots[start + target]);
        reverse[start + target] = reverseOf(both);
        forward[target * sourceLength + source] = forwardOf(both);
      }
    }

    private void fillEmpty(Grid grid, float[] probabilities) {
      for (int j = 0; j < grid.explained(); j++) {
        grid.empty()[j] = probabilities[grid.explainedWord(j)];
      }
    }
  }
}
