package org.phraselab.plugins.phrasetables.internal.pruning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.plugins.phrasetables.internal.suffix.SuffixArray;
import org.phraselab.testsupport.AlignedCorpora;

class SignificanceTest {
  @Property(seed = "1")
  void fishersTestSumsTheHypergeometricTail(@ForAll long seed) {
    Random random = new Random(seed);
    int all = 200;
    int source = 1 + random.nextInt(60);
    int target = 1 + random.nextInt(60);
    int both = 1 + random.nextInt(Math.min(source, target));
    BigInteger tail = BigInteger.ZERO;
    for (int k = both; k <= Math.min(source, target); k++) {
      tail = tail.add(choose(source, k).multiply(choose(all - source, target - k)));
    }
    double expected = -Math.log(tail.doubleValue() / choose(all, target).doubleValue());

    assertThat(new Contingency(both, source, target, all).fisher())
        .isCloseTo(both * all > source * target ? expected : 0, within(1e-7));
  }

  @Test
  void aPairSeenOnceHasTheLogarithmOfTheCorpusSize() {
    assertThat(new Contingency(1, 1, 1, 50_000_000).fisher())
        .isCloseTo(Math.log(5e7), within(1e-5));
  }

  @Test
  void chiSquaredGivesTheNormalTail() {
    // 100 (|30 * 30 - 20 * 20| - 50)^2 / 50^4 = 1.8^2, and the tail beyond 1.8 is 0.0359303.
    assertThat(new Contingency(30, 50, 50, 100).chiSquared())
        .isCloseTo(-Math.log(0.0359303), within(1e-5));
    assertThat(new Contingency(20, 50, 50, 100).chiSquared()).isZero();
  }

  @Test
  void sentenceSetsAgreeWithAScanOfTheText(@TempDir Path folder) throws IOException {
    Corpus text = AlignedCorpora.random(1, 150, 4).source();
    try (ArrayFile.Writer file = ArrayFile.create(folder.resolve("index"), "test", 1)) {
      SuffixArray.write(text, file, "text", Workers.of(2));
      file.finish();
    }
    SentenceSets sets =
        new SentenceSets(
            new SuffixArray(ArrayFile.open(folder.resolve("index"), "test", 1), "text"), 2000);
    int[] previous = new int[0];
    for (int sentence = 0; sentence < text.size(); sentence++) {
      Phrase phrase =
          text.sentence(sentence).slice(0, Math.min(text.length(sentence), 1 + sentence % 4));
      int[] expected =
          IntStream.range(0, text.size())
              .filter(other -> text.sentence(other).toString().contains(phrase.toString()))
              .toArray();
      assertThat(sets.of(phrase)).isEqualTo(expected);
      assertThat(SentenceSets.common(previous, expected))
          .isEqualTo(
              Arrays.stream(previous)
                  .filter(each -> Arrays.binarySearch(expected, each) >= 0)
                  .count());
      previous = expected;
    }
  }

  private static BigInteger choose(int n, int k) {
    BigInteger ways = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      ways = ways.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return ways;
  }
}
