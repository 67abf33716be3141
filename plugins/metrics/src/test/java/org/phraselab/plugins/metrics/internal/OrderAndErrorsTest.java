package org.phraselab.plugins.metrics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.metric.Metric;

class OrderAndErrorsTest {
  private static final Metric RIBES = new Ribes(new Ribes.Settings(0.25, 0.1, "auto", true));
  private static final Metric WER = new Wer(new Wer.Settings("auto", false));
  private static final Metric CER = new Cer(new Cer.Settings(false));
  private static final Metric ACCURACY = new Accuracy(new Accuracy.Settings(false));

  @Test
  void ribesCountsPairsInOrderWithBothPenalties() {
    assertThat(score(RIBES, "Bob hit John yesterday", "john hit bob yesterday")).isEqualTo(50);
    assertThat(score(RIBES, "a b x", "a b c d e f"))
        .isCloseTo(100 * Math.pow(2.0 / 3, 0.25) * Math.exp(-0.1), within(1e-9));
    assertThat(score(RIBES, "a", "a b", "a")).isEqualTo(100);
    assertThat(score(RIBES, "a", "a b")).isZero();
    assertThat(score(RIBES, "", "")).isZero();
  }

  @Test
  void wordsArePlacedAsByTryingEveryContext() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int[] hypothesis = random.ints(random.nextInt(10), 0, 3).toArray();
      int[] reference = random.ints(random.nextInt(10), 0, 3).toArray();
      assertThat(WordPlaces.of(hypothesis, reference))
          .containsExactly(
              IntStream.range(0, hypothesis.length)
                  .map(word -> place(word, hypothesis, reference))
                  .filter(place -> place >= 0)
                  .toArray());
    }
  }

  @Test
  void errorRatesCountEditsToTheNearestReference() {
    assertThat(score(WER, "b a c x y", "a b c d")).isEqualTo(100);
    assertThat(score(WER, "a b c", "x y z", "a b c d")).isEqualTo(25);
    assertThat(score(CER, "kitten", "sitting")).isCloseTo(300.0 / 7, within(1e-9));
    assertThat(score(CER, " 🐕b  c", "🐕 b c")).isEqualTo(20);
    assertThat(List.of(WER, CER)).noneMatch(Metric::higherIsBetter);
  }

  @Test
  void accuracyWantsTheWholeLineButNotItsSpacing() {
    assertThat(score(ACCURACY, "a  b ", "x", "a b")).isEqualTo(100);
    assertThat(score(ACCURACY, "ab", "a b", "Ab")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "我用iPhone和Google Maps找到了火车站。, CHINESE",
    "彼は毎朝七時に起きる。, JAPANESE",
    "วันนี้อากาศดีมาก เราจึงไปเดินเล่นที่สวน, UNSPACED",
    "彼 は 毎朝 七 時 に 起き る 。, SPACED",
    "วันนี้ อากาศ ดี มาก, SPACED",
    "오늘 날씨가 좋다, SPACED",
    "The sign said 出口 in red., SPACED"
  })
  void onlyUnsegmentedTextChangesTheTokenizer(String line, Writing writing) {
    assertThat(Writing.of(List.of(line))).isEqualTo(writing);
  }

  @Test
  void aSigmaIsFinalByTheNearestLetters() {
    assertThat(LowerCase.of("ΟΔΟΣ-Α Σ ΑΣ'Α 1Σ")).isEqualTo("οδος-α σ ασ'α 1σ");
  }

  private static int place(int word, int[] hypothesis, int[] reference) {
    for (int more = 0; more < hypothesis.length; more++) {
      for (int start : new int[] {word - more, word}) {
        if (start >= 0 && start + more < hypothesis.length) {
          int[] ngram = Arrays.copyOfRange(hypothesis, start, start + more + 1);
          List<Integer> starts = starts(ngram, reference);
          if (starts.size() == 1 && starts(ngram, hypothesis).size() == 1) {
            return starts.get(0) + word - start;
          }
        }
      }
    }
    return -1;
  }

  private static List<Integer> starts(int[] ngram, int[] text) {
    List<Integer> starts = new ArrayList<>();
    for (int start = 0; start + ngram.length <= text.length; start++) {
      if (Arrays.equals(ngram, 0, ngram.length, text, start, start + ngram.length)) {
        starts.add(start);
      }
    }
    return starts;
  }

  private static double score(Metric metric, String hypothesis, String... references) {
    return metric.score(metric.forReferences(List.of(references)).statistics(hypothesis));
  }
}
