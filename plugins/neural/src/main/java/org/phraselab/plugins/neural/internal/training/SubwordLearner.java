package org.phraselab.plugins.neural.internal.training;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.phraselab.api.corpus.Corpus;

/**
 * Learns {@link Subwords}: merges the most frequent pair of neighbouring pieces, again and again.
 */
public final class SubwordLearner {
  /** A network learns little about a piece that is rarer than this. */
  private static final int LEAST_COUNT = 3;

  private final long[] frequencies;
  private final int[][] words;
  private final Map<Long, Pair> pairs = new HashMap<>();
  private final TreeSet<Pair> byCount =
      new TreeSet<>(
          Comparator.<Pair>comparingLong(pair -> -pair.count).thenComparingLong(pair -> pair.key));

  private static final class Pair {
    final long key;

    /** The words that have or once had the pair. */
    final IntArrayList words = new IntArrayList();

    long count;

    Pair(long key) {
      this.key = key;
    }
  }

  private SubwordLearner(long[] frequencies, int[][] words) {
    this.frequencies = frequencies;
    this.words = words;
  }

  /** The subwords of a text after at most so many merges. */
  public static Subwords learn(Corpus text, int merges) {
    long[] frequencies = text.frequencies();
    Map<Integer, Long> counts = new TreeMap<>();
    for (int word = 0; word < frequencies.length; word++) {
      for (int letter : Subwords.lettersOf(text.vocabulary().word(word))) {
        counts.merge(letter, frequencies[word], Long::sum);
      }
    }
    counts.values().removeIf(count -> count == 0);
    int[] letters = counts.keySet().stream().mapToInt(Integer::intValue).toArray();
    Subwords unmerged = new Subwords(letters, new long[0]);
    int[][] words = new int[frequencies.length][];
    Arrays.setAll(words, word -> unmerged.cut(text.vocabulary().word(word)));
    return new Subwords(
        letters, new SubwordLearner(frequencies, words).merge(unmerged.size(), merges));
  }

  private long[] merge(int firstPiece, int most) {
    for (int word = 0; word < words.length; word++) {
      count(word, frequencies[word], -1);
    }
    LongArrayList merges = new LongArrayList();
    while (merges.size() < most && !byCount.isEmpty() && byCount.first().count >= LEAST_COUNT) {
      Pair best = byCount.first();
      int piece = firstPiece + merges.size();
      for (int word : best.words.toIntArray()) {
        int[] merged = merged(words[word], best.key, piece);
        if (merged.length < words[word].length) {
          count(word, -frequencies[word], piece);
          words[word] = merged;
          count(word, frequencies[word], piece);
        }
      }
      merges.add(best.key);
    }
    return merges.toLongArray();
  }

  /** Changes the counts of a word's pairs. It joins the lists of those that have the new piece. */
  private void count(int word, long change, int newPiece) {
    int[] pieces = words[word];
    for (int i = 0; i + 1 < pieces.length; i++) {
      Pair pair = pairs.computeIfAbsent(Subwords.pair(pieces[i], pieces[i + 1]), Pair::new);
      byCount.remove(pair);
      pair.count += change;
      if (pair.count >= LEAST_COUNT) {
        byCount.add(pair);
      }
      if (newPiece < 0 || pieces[i] == newPiece || pieces[i + 1] == newPiece) {
        pair.words.add(word);
      }
    }
  }

  private static int[] merged(int[] pieces, long pair, int piece) {
    IntArrayList result = new IntArrayList(pieces.length);
    int i = 0;
    while (i < pieces.length) {
      boolean matches = i + 1 < pieces.length && Subwords.pair(pieces[i], pieces[i + 1]) == pair;
      result.add(matches ? piece : pieces[i]);
      i += matches ? 2 : 1;
    }
    return result.toIntArray();
  }
}
