package org.phraselab.plugins.metrics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EditsTest {
  @Property(seed = "1", tries = 300)
  void withinTheBandTheDistanceIsLevenshteins(@ForAll long seed) {
    Random random = new Random(seed);
    int[] hypothesis = words(random, random.nextInt(24));
    int[] reference = words(random, random.nextInt(24));

    assertThat(new EditTable(hypothesis, reference).distance())
        .isEqualTo(levenshtein(hypothesis, reference));
  }

  @Property(seed = "1", tries = 300)
  void reusingRowsGivesTheDistanceOfAFreshTable(@ForAll long seed) {
    Random random = new Random(seed);
    int[] hypothesis = words(random, 1 + random.nextInt(120));
    int[] reference = words(random, random.nextInt(120));
    EditTable table = new EditTable(hypothesis, reference);
    for (int trial = 0; trial < 5; trial++) {
      int start = random.nextInt(hypothesis.length);
      int length = 1 + random.nextInt(hypothesis.length - start);
      Shift shift = new Shift(start, length, random.nextInt(hypothesis.length + 1));
      int[] shifted = shift.apply(hypothesis);

      assertThat(table.distanceOf(shifted, shift.firstChanged()))
          .isEqualTo(new EditTable(shifted, reference).distance())
          .isGreaterThanOrEqualTo(levenshtein(shifted, reference));
    }
  }

  @Test
  void aShiftMovesARunInEitherDirection() {
    int[] words = {0, 1, 2, 3, 4, 5};
    assertThat(new Shift(3, 2, 1).apply(words)).containsExactly(0, 3, 4, 1, 2, 5);
    assertThat(new Shift(1, 2, 5).apply(words)).containsExactly(0, 3, 4, 1, 2, 5);
  }

  @Test
  void aMovedRunCostsOneEditInAVeryLongLine() {
    int[] reference = IntStream.range(0, 20_000).toArray();
    int[] hypothesis = new Shift(9000, 5, 9020).apply(reference);
    assertThat(new ShiftSearch(reference).edits(hypothesis)).isEqualTo(1);
  }

  @Test
  void aReferenceManyTimesAsLongWidensTheBand() {
    int[] reference = IntStream.range(0, 300).toArray();
    assertThat(new ShiftSearch(reference).edits(new int[] {140, 240})).isEqualTo(298);
  }

  private static int[] words(Random random, int count) {
    return random.ints(count, 0, 4).toArray();
  }

  private static int levenshtein(int[] one, int[] other) {
    int[][] cost = new int[one.length + 1][other.length + 1];
    for (int i = 0; i <= one.length; i++) {
      for (int j = 0; j <= other.length; j++) {
        cost[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    cost[i - 1][j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1),
                    Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
      }
    }
    return cost[one.length][other.length];
  }
}
