package org.phraselab.plugins.languagemodels.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phraselab.api.corpus.Tokens;

/** Interpolated modified Kneser-Ney smoothing, straight from its formulas. */
final class SlowKneserNey {
  private final int order;
  private final Map<List<String>, Integer> occurrences = new HashMap<>();
  private final Map<List<String>, Integer> counts = new HashMap<>();
  private final Set<String> predicted = new HashSet<>(List.of("</s>", "<unk>"));

  SlowKneserNey(List<String> lines, int order) {
    this.order = order;
    for (String line : lines) {
      predicted.addAll(Tokens.split(line));
      List<String> words = marked(Tokens.split(line));
      for (int end = 2; end <= words.size(); end++) {
        for (int start = Math.max(0, end - order); start < end; start++) {
          occurrences.merge(words.subList(start, end), 1, Integer::sum);
        }
      }
    }
    occurrences.forEach(
        (ngram, count) -> {
          if (ngram.size() == order || ngram.get(0).equals("<s>")) {
            counts.put(ngram, count);
          }
          if (ngram.size() > 1) {
            counts.merge(ngram.subList(1, ngram.size()), 1, Integer::sum);
          }
        });
  }

  double log10(List<String> sentence) {
    List<String> words = marked(sentence);
    double sum = 0;
    for (int end = 2; end <= words.size(); end++) {
      sum += Math.log10(probability(words.subList(Math.max(0, end - order), end)));
    }
    return sum;
  }

  private double probability(List<String> ngram) {
    if (ngram.isEmpty()) {
      return 1.0 / predicted.size();
    }
    double shorter = probability(ngram.subList(1, ngram.size()));
    double[] discounts = discounts(ngram.size());
    double total = 0;
    double discounted = 0;
    for (String word : predicted) {
      List<String> other = new ArrayList<>(ngram);
      other.set(ngram.size() - 1, word);
      total += counts.getOrDefault(other, 0);
      discounted += discounts[Math.min(3, counts.getOrDefault(other, 0))];
    }
    int count = counts.getOrDefault(ngram, 0);
    return total == 0
        ? shorter
        : (count - discounts[Math.min(3, count)] + discounted * shorter) / total;
  }

  private double[] discounts(int length) {
    double[] n = new double[5];
    counts.forEach((ngram, count) -> n[ngram.size() == length && count <= 4 ? count : 0]++);
    double y = n[1] / (n[1] + 2 * n[2]);
    double[] d = {0, 1 - 2 * y * n[2] / n[1], 2 - 3 * y * n[3] / n[2], 3 - 4 * y * n[4] / n[3]};
    return d[1] > 0 && d[2] > 0 && d[3] > 0 ? d : new double[] {0, 0.5, 1, 1.5};
  }

  static List<String> marked(List<String> sentence) {
    List<String> words = new ArrayList<>(List.of("<s>"));
    words.addAll(sentence);
    words.add("</s>");
    return words;
  }
}
