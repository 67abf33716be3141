package org.phraselab.plugins.aligners.internal.classes;

import java.util.Arrays;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.kit.StableMath;

/**
 * The exchange algorithm (Kneser and Ney 1993; Och 1999). It moves one word after another to the
 * class that most raises the likelihood of a class bigram model, which up to a constant is Σ N(C,
 * C') log N(C, C') - 2 Σ N(C) log N(C).
 */
public final class Exchange {
  private static final int TABULATED = 1 << 16;

  /** A move must gain more than rounding can. */
  private static final double MIN_GAIN = 1e-6;

  private final int size;
  private final FrequentWords words;
  private final Neighbours.Both neighbours;
  // The boundary is the last word, alone in an extra class.
  private final int[] classes;
  private final long[] classCounts;
  // N(C, C') both by C and by C', so that every scan over classes is contiguous.
  private final long[][] byFirst;
  private final long[][] bySecond;
  private final double[] nLogN = new double[TABULATED];

  // The word at hand: its neighbours by class, and the gain of each class.
  private final long[] before;
  private final long[] after;
  private final double[] gains;
  private long itself;

  /** Starts with the most frequent words in classes of their own, and all others in class 0. */
  public Exchange(Corpus corpus, int size) {
    this.size = size;
    words = new FrequentWords(corpus);
    neighbours = Neighbours.of(corpus);
    classes = words.singledOut(size - 1);
    classes[words.size()] = size;
    classCounts = new long[size + 1];
    byFirst = new long[size + 1][size + 1];
    bySecond = new long[size + 1][size + 1];
    before = new long[size + 1];
    after = new long[size + 1];
    gains = new double[size];
    Arrays.setAll(nLogN, n -> n == 0 ? 0 : n * StableMath.log(n));
    for (int word = 0; word < classes.length; word++) {
      long[] row = byFirst[classes[word]];
      long repeats = neighbours.following().countByClass(word, classes, row);
      row[classes[word]] += repeats;
    }
    for (int first = 0; first <= size; first++) {
      for (int second = 0; second <= size; second++) {
        bySecond[second][first] = byFirst[first][second];
        classCounts[first] += byFirst[first][second];
      }
    }
  }

  /** Visits every word once, the most frequent first, and returns how many moved. */
  public int sweep() {
    int moved = 0;
    for (int rank = 0; rank < words.size() && words.count(words.word(rank)) > 0; rank++) {
      moved += reassign(words.word(rank)) ? 1 : 0;
    }
    return moved;
  }

  /** The class of each word, and last that of unseen words: the one with most words seen once. */
  public int[] classes() {
    int[] rareWords = new int[size];
    int unseen = 0;
    for (int word = 0; word < words.size(); word++) {
      if (words.count(word) == 1 && ++rareWords[classes[word]] > rareWords[unseen]) {
        unseen = classes[word];
      }
    }
    int[] result = classes.clone();
    for (int word = 0; word < result.length; word++) {
      if (word == words.size() || words.count(word) == 0) {
        result[word] = unseen;
      }
    }
    return result;
  }

  private boolean reassign(int word) {
    Arrays.fill(before, 0);
    Arrays.fill(after, 0);
    neighbours.preceding().countByClass(word, classes, before);
    itself = neighbours.following().countByClass(word, classes, after);
    int old = classes[word];
    shift(word, old, -1);
    findGains(words.count(word));
    int best = old;
    for (int candidate = 0; candidate < size; candidate++) {
      best = gains[candidate] > gains[best] + MIN_GAIN ? candidate : best;
    }
    shift(word, best, 1);
    classes[word] = best;
    return best != old;
  }

  /** Puts the word at hand into a class, or with a sign of -1 takes it out. */
  private void shift(int word, int into, int sign) {
    classCounts[into] += sign * words.count(word);
    add(into, into, sign * itself);
    for (int other = 0; other <= size; other++) {
      if (after[other] != 0) {
        add(into, other, sign * after[other]);
      }
      if (before[other] != 0) {
        add(other, into, sign * before[other]);
      }
    }
  }

  private void add(int first, int second, long count) {
    byFirst[first][second] += count;
    bySecond[second][first] += count;
  }

  private void findGains(long count) {
    for (int c = 0; c < size; c++) {
      // The scans below add to N(c, c) twice, each as if it were alone; this mends that.
      long own = byFirst[c][c];
      double together = growth(own, before[c] + after[c] + itself);
      gains[c] =
          together
              - growth(own, before[c])
              - growth(own, after[c])
              - 2 * growth(classCounts[c], count);
    }
    for (int other = 0; other <= size; other++) {
      addGains(bySecond[other], after[other]);
      addGains(byFirst[other], before[other]);
    }
  }

  private void addGains(long[] counts, long added) {
    if (added > 0) {
      for (int c = 0; c < size; c++) {
        gains[c] += growth(counts[c], added);
      }
    }
  }

  /** How much n log n grows. */
  private double growth(long n, long added) {
    return added == 0 ? 0 : nLogN(n + added) - nLogN(n);
  }

  private double nLogN(long n) {
    return n < TABULATED ? nLogN[(int) n] : (double) n * StableMath.log((double) n);
  }
}
