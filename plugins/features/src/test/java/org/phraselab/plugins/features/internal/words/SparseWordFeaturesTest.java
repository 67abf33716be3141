package org.phraselab.plugins.features.internal.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phraselab.testsupport.GivenData.pair;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.testsupport.GivenData;

class SparseWordFeaturesTest {
  // The two most frequent words are "der" and "ja", and "the" and, by the tie-break, "does".
  private static final GivenData TEXT =
      new GivenData(
          List.of(
              pair("der hund ja", "the dog", ""), pair("der mann der ja", "the man the does", "")));

  @TempDir private Path folder;

  @Test
  void insertionCountsUnlinkedTargetWordsAndPoolsTheRareOnes() throws IOException {
    PhrasePair pair = pair("hund", "the dog does the new man", "0-1");
    assertThat(scores(new WordInsertion(new WordInsertion.Settings(2)), pair))
        .isEqualTo(Map.of("+the", 2.0, "+does", 1.0, "+", 2.0));
  }

  @Test
  void deletionCountsUnlinkedSourceWords() throws IOException {
    PhrasePair pair = pair("der mann ja hund", "the dog", "0-0 3-1");
    assertThat(scores(new WordDeletion(new WordDeletion.Settings(2)), pair))
        .isEqualTo(Map.of("-ja", 1.0, "-", 1.0));
  }

  @Test
  void wordPairsCountLinks() throws IOException {
    PhrasePair pair = pair("der hund", "the dog", "0-0 0-1 1-0 1-1");
    assertThat(scores(new WordPairs(new WordPairs.Settings(2)), pair))
        .isEqualTo(Map.of("der~the", 1.0, "der~", 1.0, "~the", 1.0, "~", 1.0));
  }

  @Test
  void aPairFromATableWithoutLinksScoresNothing() throws IOException {
    assertThat(scores(new WordInsertion(new WordInsertion.Settings(2)), pair("der", "the", "")))
        .isEmpty();
  }

  private Map<String, Double> scores(TrainedFeature feature, PhrasePair pair) throws IOException {
    feature.train(TEXT, folder);
    PairFeature trained = (PairFeature) feature.load(folder);
    return NamedScores.of(out -> trained.score(pair, out));
  }
}
