package org.phraselab.plugins.neural.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Corpus;

class SubwordsTest {
  private final Corpus text = Corpus.of(List.of("lower lower lower lower low slow 𠮷野 aaaa"));

  @Test
  void theMostFrequentPairIsMergedFirst() {
    Subwords one = SubwordLearner.learn(text, 1);
    assertThat(one.join(new int[] {one.size() - 1})).containsExactly("lo");
  }

  @Test
  void frequentWordsStayWholeAndRareOnesAreCut() {
    Subwords subwords = SubwordLearner.learn(text, 100);
    assertThat(subwords.cut("lower")).hasSize(1);
    assertThat(subwords.cut("slower")).hasSize(2);
    assertThat(subwords.cut("zlower")).hasSize(2).startsWith(Subwords.UNKNOWN);
  }

  @Test
  void piecesJoinToTheWordsThatWereCut() {
    Subwords subwords = SubwordLearner.learn(text, 100);
    List<String> words = List.of("slower", "𠮷野", "aaa", "low", "w");
    int[] pieces = words.stream().map(subwords::cut).flatMapToInt(Arrays::stream).toArray();
    assertThat(subwords.join(pieces)).isEqualTo(words);
  }
}
