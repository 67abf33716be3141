package org.phraselab.plugins.text.internal.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Phrase;

class LengthFilterTest {
  @Test
  void theLengthLimitHoldsForBothSides() {
    assertThat(reject(10, 10)).isEmpty();
    assertThat(reject(11, 10)).get().asString().contains("over 10 tokens");
    assertThat(reject(10, 11)).isEqualTo(reject(11, 10));
  }

  @Test
  void theRatioLimitHoldsBothWays() {
    assertThat(reject(2, 5)).isEmpty();
    assertThat(reject(2, 6)).get().asString().contains("over 2.5 times");
    assertThat(reject(6, 2)).isEqualTo(reject(2, 6));
  }

  private static Optional<String> reject(int source, int target) {
    return new LengthFilter(new LengthFilter.Settings(10, 2.5))
        .reject(Phrase.parse("a ".repeat(source)), Phrase.parse("b ".repeat(target)));
  }
}
