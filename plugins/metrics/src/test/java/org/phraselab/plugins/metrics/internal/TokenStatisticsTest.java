package org.phraselab.plugins.metrics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.metric.Metric;

class TokenStatisticsTest {
  @ParameterizedTest
  @CsvSource({"none,false", "none,true", "13a,false", "char,false"})
  void tokensCountAsTheLineThatTheyMake(String tokenize, boolean lowercase) {
    Metric.Scorer scorer =
        new Bleu(new Bleu.Settings(tokenize, lowercase))
            .forReferences(List.of("the old man sleeps ."));
    for (List<String> tokens :
        List.<List<String>>of(
            List.of(),
            List.of("The", "old", "man", "sleeps."),
            List.of("the old", "man"),
            List.of("the\u00a0old", "man"),
            List.of("the", "", "old"))) {
      assertThat(scorer.statisticsOfTokens(tokens))
          .containsExactly(scorer.statistics(String.join(" ", tokens)));
    }
  }
}
