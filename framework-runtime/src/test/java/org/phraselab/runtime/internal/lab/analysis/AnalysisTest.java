package org.phraselab.runtime.internal.lab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  @Test
  void rawAndTokenizedTextGiveTheSameWords() {
    assertThat(Words.of("Don't go,\u00a0Jose\u0301! 3次見た &apos;s"))
        .containsExactly("don", "'", "t", "go", ",", "josé", "!", "3", "次", "見", "た", "&apos;", "s")
        .isEqualTo(Words.of("don 't go , josé ! 3 次 見た &apos; s"));
  }

  @Test
  void wordAccuracyIsTheFMeasureOfEachFrequency() {
    WordCounts counts = new WordCounts();
    counts.add("The", 1000);
    counts.add("dog cat", 4);
    WordAccuracy accuracy = new WordAccuracy(counts, words("the dog sees the cat", "zebra"));

    accuracy.add(words("the the the dog zebra", "zebra cat"));

    assertThat(accuracy.breakdown("").buckets())
        .containsExactly(
            new Breakdown.Bucket("unknown", 2, true, List.of(50.0)),
            new Breakdown.Bucket("2-4", 2, true, List.of(50.0)),
            new Breakdown.Bucket("1000+", 2, true, List.of(80.0)));
  }

  @Test
  void ngramMatchesAreThoseOfPlainCounting() {
    Random random = new Random(1);
    List<List<List<String>>> texts =
        Stream.generate(
                () ->
                    Stream.generate(
                            () ->
                                random
                                    .ints(random.nextInt(9), 0, 3)
                                    .mapToObj(w -> "w" + w)
                                    .toList())
                        .limit(60)
                        .toList())
            .limit(3)
            .toList();
    NgramMatches matches = new NgramMatches(texts.get(0));
    matches.add(texts.get(1));
    matches.add(texts.get(2));

    List<Multiset<String>> plain = texts.stream().map(text -> matched(text, texts.get(0))).toList();
    assertThat(matches.differing())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            plain.get(0).elementSet().stream()
                .filter(
                    ngram -> Math.abs(plain.get(1).count(ngram) - plain.get(2).count(ngram)) > 1)
                .map(
                    ngram ->
                        new NgramMatches.Ngram(
                            ngram,
                            Words.of(ngram).size(),
                            plain.get(0).count(ngram),
                            List.of(plain.get(1).count(ngram), plain.get(2).count(ngram))))
                .toList());
  }

  private static Multiset<String> matched(List<List<String>> text, List<List<String>> references) {
    Multiset<String> matched = HashMultiset.create();
    for (int line = 0; line < text.size(); line++) {
      matched.addAll(Multisets.intersection(ngrams(text.get(line)), ngrams(references.get(line))));
    }
    return matched;
  }

  private static Multiset<String> ngrams(List<String> words) {
    Multiset<String> ngrams = HashMultiset.create();
    for (int start = 0; start < words.size(); start++) {
      for (int end = start + 1; end <= Math.min(words.size(), start + 4); end++) {
        ngrams.add(String.join(" ", words.subList(start, end)));
      }
    }
    return ngrams;
  }

  private static List<List<String>> words(String... lines) {
    return Stream.of(lines).map(Words::of).toList();
  }
}
