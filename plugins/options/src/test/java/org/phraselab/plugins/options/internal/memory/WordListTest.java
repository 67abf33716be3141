package org.phraselab.plugins.options.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.testsupport.GivenData;
import org.phraselab.testsupport.PlainStep;
import org.phraselab.testsupport.Sums;

class WordListTest {
  @TempDir Path folder;

  /** A bar separates two phrases of the translation. */
  @ParameterizedTest
  @CsvSource({
    "▁ u n d ▁, 0, 2",
    "▁ u|n d|▁ u n s, 0, 2",
    "u n d ▁ u n|d, 0, 4",
    "▁ u n ▁, 1, 1",
    "u x|y z ▁ u n d e, 2, 1",
    "x ▁ u n d, 1, 2",
    "a u s, 0, 1",
    "▁ ▁, 0, 1"
  })
  void eachWordCountsOnceWhereverThePhrasesEnd(String phrases, int unknown, int productOfCounts)
      throws IOException {
    Path more = Files.writeString(folder.resolve("more"), "▁ a u s ▁\n");
    GivenData data =
        new GivenData(
            List.of(
                GivenData.pair("a", "▁ u n d ▁ u n s ▁", ""), GivenData.pair("a", "u n d", "")));
    Phrase source = Phrase.parse("a");
    StatefulFeature.Scorer scorer =
        data.train(new WordList(new WordList.Settings(List.of(more))), folder).forSentence(source);
    Sums sums = new Sums(new double[2]);
    long state = scorer.start();
    for (String phrase : phrases.split("\\|", -1)) {
      TranslationOption option =
          new TranslationOption(source, 0, GivenData.pair("a", phrase, ""), 0);
      state = scorer.extend(state, new PlainStep(option, 0, new BitSet()), sums);
    }
    scorer.finish(state, sums);
    assertThat(sums.values)
        .containsExactly(new double[] {-unknown, Math.log(productOfCounts)}, within(1e-6));
  }
}
