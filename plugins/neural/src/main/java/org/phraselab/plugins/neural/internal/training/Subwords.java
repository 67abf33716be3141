package org.phraselab.plugins.neural.internal.training;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;

/**
 * Cuts words into numbered pieces by byte-pair encoding (Sennrich, Haddow and Birch 2016). After
 * the boundary and the unknown piece come the letters, then the results of the merges in the order
 * in which they were learned. A letter at the end of a word is a letter of its own.
 */
public final class Subwords {
  static final int UNKNOWN = 1;
  static final int FIRST_LETTER = 2;

  /** A longer word is cut off, since merging takes time in the square of its length. */
  private static final int LONGEST_WORD = 100;

  private static final int NONE = Integer.MAX_VALUE;

  private final int[] letters;
  private final long[] merges;
  private final Int2IntOpenHashMap letterIds = new Int2IntOpenHashMap();
  private final Long2IntOpenHashMap mergeIds = new Long2IntOpenHashMap();

  Subwords(int[] letters, long[] merges) {
    this.letters = letters;
    this.merges = merges;
    for (int i = 0; i < letters.length; i++) {
      letterIds.put(letters[i], FIRST_LETTER + i);
    }
    for (int i = 0; i < merges.length; i++) {
      mergeIds.put(merges[i], FIRST_LETTER + letters.length + i);
    }
  }

  /** Reads what {@link #write} stored under this name. */
  public static Subwords read(ArrayFile file, String name) {
    MappedArray letters = file.array(name + ".letters");
    MappedArray merges = file.array(name + ".merges");
    int[] ownLetters = new int[(int) (letters.bytes() / Integer.BYTES)];
    long[] ownMerges = new long[(int) (merges.bytes() / Long.BYTES)];
    Arrays.setAll(ownLetters, letters::getInt);
    Arrays.setAll(ownMerges, merges::getLong);
    return new Subwords(ownLetters, ownMerges);
  }

  public void write(ArrayFile.Writer file, String name) throws IOException {
    file.put(name + ".letters", letters);
    file.put(name + ".merges", merges);
  }

  /** The number of pieces. */
  public int size() {
    return FIRST_LETTER + letters.length + merges.length;
  }

  /** The pieces of one word. */
  public int[] cut(String word) {
    IntArrayList pieces = new IntArrayList();
    for (int letter : lettersOf(word)) {
      pieces.add(letterIds.getOrDefault(letter, UNKNOWN));
    }
    while (true) {
      int earliest = NONE;
      int at = 0;
      for (int i = 0; i + 1 < pieces.size(); i++) {
        int merged = mergeIds.getOrDefault(pair(pieces.getInt(i), pieces.getInt(i + 1)), NONE);
        if (merged < earliest) {
          earliest = merged;
          at = i;
        }
      }
      if (earliest == NONE) {
        return pieces.toIntArray();
      }
      pieces.set(at, earliest);
      pieces.removeInt(at + 1);
    }
  }

  /** The words that the pieces spell. An unknown piece spells nothing. */
  public List<String> join(int[] pieces) {
    StringBuilder text = new StringBuilder();
    for (int piece : pieces) {
      spell(piece, text);
    }
    List<String> words = new ArrayList<>(List.of(text.toString().split(" ", -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  private void spell(int piece, StringBuilder text) {
    int index = piece - FIRST_LETTER;
    if (index >= letters.length) {
      long merge = merges[index - letters.length];
      spell((int) (merge >>> 32), text);
      spell((int) merge, text);
    } else if (index >= 0) {
      text.appendCodePoint(letters[index] / 2).append(letters[index] % 2 == 1 ? " " : "");
    }
  }

  /** Twice each code point, plus 1 for the last. */
  static int[] lettersOf(String word) {
    int[] letters = word.codePoints().limit(LONGEST_WORD).map(point -> 2 * point).toArray();
    if (letters.length > 0) {
      letters[letters.length - 1]++;
    }
    return letters;
  }

  static long pair(int left, int right) {
    return (long) left << 32 | right;
  }
}
