package org.phraselab.plugins.aligners.internal.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdditionsTest {
  @Test
  void everyAmountArrivesOnceThoughPlacesRepeat() {
    LongRow row = LongRow.onHeap(3);
    Additions additions = new Additions();
    for (int i = 0; i < 1000; i++) {
      additions.add(2 * (i % 2), 1 + i % 2);
    }

    additions.moveTo(row);
    additions.moveTo(row);

    assertThat(IntStream.range(0, 3).mapToLong(row::get)).containsExactly(500L, 0L, 1000L);
  }
}
