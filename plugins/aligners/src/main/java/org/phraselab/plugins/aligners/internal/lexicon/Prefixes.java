package org.phraselab.plugins.aligners.internal.lexicon;

import java.util.Locale;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Vocabulary;

/**
 * One language's words, grouped by their first letters: a stand-in for stems that needs no rules.
 */
final class Prefixes {
  private final int[] prefixOfWord;
  private final int[][] wordsOfPrefix;
  private final float[] shares;
  private final float[] ownWeights;

  /**
   * Groups the words of a corpus.
   *
   * @param weight after how many occurrences a word counts as much as its prefix
   */
  Prefixes(Corpus corpus, int letters, double weight) {
    int words = corpus.vocabulary().size();
    Vocabulary.Builder prefixes = new Vocabulary.Builder();
    prefixOfWord = new int[words];
    for (int word = 0; word < words; word++) {
      prefixOfWord[word] = prefixes.add(prefix(corpus.vocabulary().word(word), letters));
    }
    wordsOfPrefix = group(prefixOfWord, prefixes.size());
    long[] counts = corpus.frequencies();
    long[] prefixCounts = new long[prefixes.size()];
    for (int word = 0; word < words; word++) {
      prefixCounts[prefixOfWord[word]] += counts[word];
    }
    shares = new float[words];
    ownWeights = new float[words];
    for (int word = 0; word < words; word++) {
      shares[word] = (float) counts[word] / (float) Math.max(1, prefixCounts[prefixOfWord[word]]);
      ownWeights[word] = (float) ((double) counts[word] / ((double) counts[word] + weight));
    }
  }

  private static String prefix(String word, int letters) {
    int kept = Math.min(letters, word.codePointCount(0, word.length()));
    return word.substring(0, word.offsetByCodePoints(0, kept)).toLowerCase(Locale.ROOT);
  }

  private static int[][] group(int[] prefixOfWord, int prefixes) {
    int[] sizes = new int[prefixes];
    for (int prefix : prefixOfWord) {
      sizes[prefix]++;
    }
    int[][] groups = new int[prefixes][];
    for (int prefix = 0; prefix < prefixes; prefix++) {
      groups[prefix] = new int[sizes[prefix]];
    }
    for (int word = 0; word < prefixOfWord.length; word++) {
      groups[prefixOfWord[word]][--sizes[prefixOfWord[word]]] = word;
    }
    return groups;
  }

  int size() {
    return wordsOfPrefix.length;
  }

  int of(int word) {
    return prefixOfWord[word];
  }

  int[] words(int prefix) {
    return wordsOfPrefix[prefix];
  }

  /** The probability of a word, given its prefix. */
  float share(int word) {
    return shares[word];
  }

  /** How far the word's own translations are trusted over those of its prefix, from 0 to 1. */
  float ownWeight(int word) {
    return ownWeights[word];
  }
}
