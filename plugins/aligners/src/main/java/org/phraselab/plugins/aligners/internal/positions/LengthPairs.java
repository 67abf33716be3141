package org.phraselab.plugins.aligners.internal.positions;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import java.io.IOException;
import org.phraselab.api.corpus.Corpus;

/**
 * The layout of a table of absolute positions: a block of J (I + 1) values for each pair of lengths
 * that occurs in training. Long sentences get none: theirs would be huge and learned from one pair.
 */
public final class LengthPairs {
  private static final int MAX_LENGTH = 100;
  private static final int BASE = MAX_LENGTH + 1;

  private final int[] keys;
  private final Int2IntOpenHashMap starts = new Int2IntOpenHashMap();
  private final int size;

  /** Takes one block. */
  @FunctionalInterface
  public interface Visitor {
    /** The block of I given and J explained words begins at {@code start}. */
    void visit(int given, int explained, int start);
  }

  private LengthPairs(int[] keys) {
    this.keys = keys;
    int end = 0;
    for (int key : keys) {
      starts.put(key, end);
      end += (key / BASE + 1) * (key % BASE);
    }
    size = end;
  }

  /** The pairs of lengths in a corpus. */
  public static LengthPairs of(Corpus given, Corpus explained) {
    IntAVLTreeSet keys = new IntAVLTreeSet();
    for (int pair = 0; pair < given.size(); pair++) {
      if (Math.max(given.length(pair), explained.length(pair)) <= MAX_LENGTH) {
        keys.add(given.length(pair) * BASE + explained.length(pair));
      }
    }
    return new LengthPairs(keys.toIntArray());
  }

  /** The layout that {@link #write} stored. */
  public static LengthPairs read(ModelPart in) {
    return new LengthPairs(
        in.ints("lengths", Math.min(in.length("lengths"), BASE * BASE), BASE * BASE));
  }

  /** Stores the layout. */
  public void write(ModelPart.Writer out) throws IOException {
    out.put("lengths", keys);
  }

  /** The number of values in all blocks. */
  public int size() {
    return size;
  }

  /** Where the block of these lengths begins, or -1. */
  public int start(int given, int explained) {
    return Math.max(given, explained) > MAX_LENGTH
        ? -1
        : starts.getOrDefault(given * BASE + explained, -1);
  }

  /** Visits every block. */
  public void forEach(Visitor visitor) {
    for (int key : keys) {
      visitor.visit(key / BASE, key % BASE, starts.get(key));
    }
  }
}
