package org.phraselab.plugins.search.internal.decision;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.phraselab.api.kit.StableMath;

/**
 * BLEU with one added to the counts of the higher orders (Lin and Och 2004), between all candidates
 * of a list. Each k-th occurrence of an n-gram is a bit, so that the clipped matches of two
 * candidates are the bits they share.
 */
final class PairwiseBleu implements Similarity {
  private static final int ORDER = 4;

  private final int[] lengths;
  // By order, then candidate.
  private final long[][][] bits = new long[ORDER][][];

  PairwiseBleu(List<List<String>> candidates) {
    lengths = candidates.stream().mapToInt(List::size).toArray();
    int[][] words = numberWords(candidates);
    int[][] ngrams = words;
    bits[0] = occurrences(words);
    for (int n = 1; n < ORDER; n++) {
      ngrams = extend(ngrams, words, n);
      bits[n] = occurrences(ngrams);
    }
  }

  @Override
  public double of(int hypothesis, int reference) {
    int length = lengths[hypothesis];
    if (length == 0) {
      return 0;
    }
    double matches = shared(bits[0][hypothesis], bits[0][reference]);
    double totals = length;
    for (int n = 1; n < ORDER; n++) {
      matches *= shared(bits[n][hypothesis], bits[n][reference]) + 1;
      totals *= Math.max(0, length - n) + 1;
    }
    double shortfall = ((double) lengths[reference] / length) - 1;
    double brevityPenalty = shortfall > 0 ? StableMath.exp(-shortfall) : 1;
    return brevityPenalty * Math.sqrt(Math.sqrt(matches / totals));
  }

  private static int shared(long[] one, long[] other) {
    int count = 0;
    for (int i = Math.min(one.length, other.length) - 1; i >= 0; i--) {
      count += Long.bitCount(one[i] & other[i]);
    }
    return count;
  }

  private static int[][] numberWords(List<List<String>> candidates) {
    Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
    int[][] words = new int[candidates.size()][];
    for (int candidate = 0; candidate < words.length; candidate++) {
      List<String> text = candidates.get(candidate);
      text.forEach(word -> numbers.putIfAbsent(word, numbers.size()));
      words[candidate] = text.stream().mapToInt(numbers::getInt).toArray();
    }
    return words;
  }

  /** Numbers the n-grams that are one word longer than those of {@code length} words. */
  private static int[][] extend(int[][] ngrams, int[][] words, int length) {
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    int[][] longer = new int[words.length][];
    for (int candidate = 0; candidate < words.length; candidate++) {
      int[] prefixes = ngrams[candidate];
      int[] text = words[candidate];
      longer[candidate] = new int[Math.max(0, text.length - length)];
      Arrays.setAll(longer[candidate], at -> number(numbers, prefixes[at], text[at + length]));
    }
    return longer;
  }

  private static long[][] occurrences(int[][] ngrams) {
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    Int2IntOpenHashMap seen = new Int2IntOpenHashMap();
    long[][] sets = new long[ngrams.length][];
    for (int candidate = 0; candidate < ngrams.length; candidate++) {
      BitSet set = new BitSet();
      seen.clear();
      for (int ngram : ngrams[candidate]) {
        set.set(number(numbers, ngram, seen.addTo(ngram, 1)));
      }
      sets[candidate] = set.toLongArray();
    }
    return sets;
  }

  private static int number(Long2IntOpenHashMap numbers, int first, int second) {
    return numbers.computeIfAbsent(((long) first << Integer.SIZE) | second, key -> numbers.size());
  }
}
