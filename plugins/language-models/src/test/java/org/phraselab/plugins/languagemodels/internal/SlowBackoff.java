package org.phraselab.plugins.languagemodels.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A back-off model as a map, scored by the definition. */
record SlowBackoff(int order, Map<List<String>, Entry> entries) {
  static final int WORDS = 7;

  record Entry(double score, double backoff) {}

  /** Any n-grams, whose contexts and suffixes may be missing, with back-offs of either sign. */
  static SlowBackoff random(Random random) {
    Map<List<String>, Entry> entries = new LinkedHashMap<>();
    int order = 1 + random.nextInt(5);
    List<String> unigrams = new ArrayList<>(List.of("<s>", "</s>", "<unk>"));
    for (int word = 0; word < WORDS; word++) {
      unigrams.add("w" + word);
    }
    unigrams.forEach(word -> entries.put(List.of(word), entry(random)));
    for (int i = 0; i < 30 * order; i++) {
      List<String> words = SlowKneserNey.marked(Models.randomWords(random, order, WORDS));
      int length = 1 + random.nextInt(order);
      int start = random.nextInt(words.size() - length + 1);
      entries.put(words.subList(start, start + length), entry(random));
    }
    return new SlowBackoff(order, entries);
  }

  private static Entry entry(Random random) {
    return new Entry(
        -random.nextInt(300) / 100.0, random.nextBoolean() ? 0 : (random.nextInt(9) - 7) / 8.0);
  }

  String arpa() {
    StringBuilder counts = new StringBuilder("\\data\\\n");
    StringBuilder sections = new StringBuilder();
    for (int length = 1; length <= order; length++) {
      int count = 0;
      sections.append("\\" + length + "-grams:\n");
      for (var ngram : entries.entrySet()) {
        if (ngram.getKey().size() == length) {
          count++;
          sections.append(ngram.getValue().score() + "\t" + String.join(" ", ngram.getKey()));
          sections.append(length < order ? "\t" + ngram.getValue().backoff() + "\n" : "\n");
        }
      }
      counts.append("ngram " + length + "=" + count + "\n");
    }
    return counts.append(sections).append("\\end\\\n").toString();
  }

  double log10(List<String> sentence) {
    List<String> words = SlowKneserNey.marked(sentence);
    words.replaceAll(word -> entries.containsKey(List.of(word)) ? word : "<unk>");
    double sum = 0;
    for (int end = 2; end <= words.size(); end++) {
      sum += last(words.subList(Math.max(0, end - order), end));
    }
    return sum;
  }

  private double last(List<String> ngram) {
    if (entries.containsKey(ngram)) {
      return entries.get(ngram).score();
    }
    Entry context = entries.getOrDefault(ngram.subList(0, ngram.size() - 1), new Entry(0, 0));
    return context.backoff() + last(ngram.subList(1, ngram.size()));
  }
}
