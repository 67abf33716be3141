package org.phraselab.runtime.internal.lab.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** How often each system gets each n-gram of the references right, in the sentence that has it. */
public final class NgramMatches {
  private static final int ORDER = 4;
  private static final int NONE = -1;

  /** A lead of one match is chance. */
  private static final int LEAST_LEAD = 2;

  private final Object2IntOpenHashMap<String> words = new Object2IntOpenHashMap<>();

  /** An n-gram's number, by the numbers of its first n - 1 words and of its last. */
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

  private final List<List<String>> ngrams = new ArrayList<>();
  private final List<int[]> references = new ArrayList<>();
  private final List<int[]> matches = new ArrayList<>();

  /**
   * An n-gram on which systems differ.
   *
   * @param wanted how often the references have it
   * @param matches of each system, in order
   */
  public record Ngram(String text, int order, int wanted, List<Integer> matches) {}

  NgramMatches(List<List<String>> references) {
    words.defaultReturnValue(NONE);
    numbers.defaultReturnValue(NONE);
    references.forEach(line -> line.forEach(word -> words.putIfAbsent(word, words.size())));
    references.forEach(line -> this.references.add(find(line, /* learn= */ true)));
  }

  /** Adds the next system. */
  void add(List<List<String>> translations) {
    int[] matched = new int[ngrams.size()];
    int[] left = new int[ngrams.size()];
    for (int line = 0; line < translations.size(); line++) {
      for (int ngram : references.get(line)) {
        left[ngram]++;
      }
      for (int ngram : find(translations.get(line), /* learn= */ false)) {
        matched[ngram] += left[ngram] > 0 ? 1 : 0;
        left[ngram] = Math.max(0, left[ngram] - 1);
      }
      for (int ngram : references.get(line)) {
        left[ngram] = 0;
      }
    }
    matches.add(matched);
  }

  /** The n-grams that some system gets right at least twice more often than some other. */
  List<Ngram> differing() {
    int[] wanted = new int[ngrams.size()];
    references.forEach(line -> Arrays.stream(line).forEach(ngram -> wanted[ngram]++));
    List<Ngram> differing = new ArrayList<>();
    for (int number = 0; number < wanted.length; number++) {
      if (wanted[number] >= LEAST_LEAD) {
        int ngram = number;
        List<Integer> counts = matches.stream().map(matched -> matched[ngram]).toList();
        if (Collections.max(counts) - Collections.min(counts) >= LEAST_LEAD) {
          List<String> text = ngrams.get(ngram);
          differing.add(new Ngram(String.join(" ", text), text.size(), wanted[ngram], counts));
        }
      }
    }
    return differing;
  }

  private int[] find(List<String> line, boolean learn) {
    int[] ids = line.stream().mapToInt(words::getInt).toArray();
    IntArrayList found = new IntArrayList();
    for (int start = 0; start < ids.length; start++) {
      int ngram = NONE;
      for (int end = start; end < Math.min(ids.length, start + ORDER); end++) {
        long key = ((long) ngram << Integer.SIZE) | Integer.toUnsignedLong(ids[end]);
        if (learn && numbers.putIfAbsent(key, ngrams.size()) == NONE) {
          ngrams.add(line.subList(start, end + 1));
        }
        ngram = numbers.get(key);
        if (ngram == NONE) {
          break;
        }
        found.add(ngram);
      }
    }
    return found.toIntArray();
  }
}
