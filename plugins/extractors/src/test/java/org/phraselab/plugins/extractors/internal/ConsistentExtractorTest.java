package org.phraselab.plugins.extractors.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.table.SentencePair;
import org.phraselab.testsupport.Box;

class ConsistentExtractorTest {
  private static final String MICHAEL =
      "michael geht davon aus , dass er im haus bleibt"
          + " | michael assumes that he will stay in the house"
          + " | 0-0 1-1 2-1 3-1 5-2 6-3 7-6 7-7 8-8 9-4 9-5";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        MICHAEL + " | 24 | 22 | 11",
        MICHAEL + " 4-2 | 19 | 17 | 9",
        "maria no daba una bofetada a la bruja verde | mary did not slap the green witch"
            + " | 0-0 1-1 1-2 2-3 3-3 4-3 5-4 6-4 7-6 8-5 | 17 | 15 | 8",
        "nyss hade jag precis tappat bort glassen | a moment ago i had just lost my ice cream"
            + " | 0-0 0-1 0-2 1-4 2-3 3-5 4-6 5-6 6-8 6-9 | 22 | 20 | 12"
      })
  void findsTheTextbookNumbersOfPairs(
      String source, String target, String links, int unlimited, int upToSeven, int upToThree) {
    SentencePair pair = SentencePair.parse(source, target, links);

    assertThat(extract(pair, Integer.MAX_VALUE, false)).hasSize(unlimited);
    assertThat(extract(pair, 7, false)).hasSize(upToSeven);
    assertThat(extract(pair, 3, false)).hasSize(upToThree);
  }

  @Test
  void fractionalCountsShareOneAmongTheTranslationsOfAPhrase() {
    assertThat(extract(SentencePair.parse("a b", "x y z", "0-0 1-2"), 7, true))
        .isEqualTo(
            Map.of(
                new Box(0, 1, 0, 1), 0.5,
                new Box(0, 1, 0, 2), 0.5,
                new Box(1, 2, 1, 3), 0.5,
                new Box(1, 2, 2, 3), 0.5,
                new Box(0, 2, 0, 3), 1.0));
  }

  @Test
  void aPairWithoutLinksHasNoPhrases() {
    assertThat(extract(SentencePair.parse("a b", "x", ""), 7, false)).isEmpty();
  }

  private static Map<Box, Double> extract(SentencePair pair, int maxLength, boolean fractional) {
    return Extracted.by(
        new ConsistentExtractor(new ConsistentExtractor.Settings(maxLength, fractional)), pair);
  }
}
