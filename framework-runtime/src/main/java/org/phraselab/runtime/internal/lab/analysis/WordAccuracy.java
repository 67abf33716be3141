package org.phraselab.runtime.internal.lab.analysis;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How well systems get words of each frequency right: F = 2 m / (r + t), for the r words of the
 * references and the t words of the translations that have that frequency, of which m match. A word
 * matches as often as both a translation and its own reference have it.
 */
final class WordAccuracy {
  private static final int LEAST_WORDS = 100;

  /** The lowest count of each bucket. */
  private static final long[] FROM = {0, 1, 2, 5, 10, 100, 1000};

  private final WordCounts counts;
  private final List<List<String>> references;
  private final int[] wanted = new int[FROM.length];
  private final List<double[]> scores = new ArrayList<>();

  WordAccuracy(WordCounts counts, List<List<String>> references) {
    this.counts = counts;
    this.references = references;
    references.forEach(words -> words.forEach(word -> wanted[bucket(word)]++));
  }

  /** Adds the next system. */
  void add(List<List<String>> translations) {
    int[] given = new int[FROM.length];
    int[] matched = new int[FROM.length];
    for (int line = 0; line < translations.size(); line++) {
      Multiset<String> left = HashMultiset.create(references.get(line));
      for (String word : translations.get(line)) {
        int bucket = bucket(word);
        given[bucket]++;
        matched[bucket] += left.remove(word) ? 1 : 0;
      }
    }
    double[] score = new double[FROM.length];
    Arrays.setAll(score, bucket -> 200.0 * matched[bucket] / (wanted[bucket] + given[bucket]));
    scores.add(score);
  }

  /** With a bucket for each frequency that a word of the references has. */
  Breakdown breakdown(String by) {
    return new Breakdown(
        "word accuracy",
        true,
        by,
        "words",
        true,
        IntStream.range(0, FROM.length)
            .filter(bucket -> wanted[bucket] > 0)
            .mapToObj(
                bucket ->
                    new Breakdown.Bucket(
                        name(bucket),
                        wanted[bucket],
                        wanted[bucket] < LEAST_WORDS,
                        scores.stream().map(score -> score[bucket]).toList()))
            .toList());
  }

  private int bucket(String word) {
    int place = Arrays.binarySearch(FROM, counts.count(word));
    return place >= 0 ? place : -place - 2;
  }

  private static String name(int bucket) {
    if (bucket == FROM.length - 1) {
      return FROM[bucket] + "+";
    }
    long last = FROM[bucket + 1] - 1;
    return last == 0 ? "unknown" : last == FROM[bucket] ? "" + last : FROM[bucket] + "-" + last;
  }
}
