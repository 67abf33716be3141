package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phraselab.runtime.internal.smt.text.PairedMarks;

class ZonesTest {
  private static final int WORDS = 7;
  private static final int LIMIT = 5;

  /** Walks all orders of single words that the zones and the distortion limit allow. */
  @Test
  void marksComeInOrderAroundTheirWordsAndNoOrderIsADeadEnd() {
    for (int open = 0; open < WORDS; open++) {
      for (int close = open + 1; close < WORDS; close++) {
        Zones zones = new Zones(List.of(new PairedMarks.Pair(open, close)), LIMIT);
        List<List<Integer>> orders = new ArrayList<>();
        walk(zones, 0, 0, List.of(), orders);
        for (List<Integer> order : orders) {
          assertThat(order.subList(order.indexOf(open), order.indexOf(close) + 1))
              .containsExactlyInAnyOrderElementsOf(
                  IntStream.rangeClosed(open, close).boxed().toList());
        }
      }
    }
  }

  @Test
  void aZoneMayMoveAndSoMayItsWords() {
    List<List<Integer>> orders = new ArrayList<>();
    walk(new Zones(List.of(new PairedMarks.Pair(1, 4)), LIMIT), 0, 0, List.of(), orders);
    assertThat(orders).contains(List.of(1, 3, 2, 4, 0, 5, 6));
  }

  private static void walk(
      Zones zones, int gap, long mask, List<Integer> done, List<List<Integer>> orders) {
    if (gap == WORDS) {
      orders.add(done);
      return;
    }
    int before = orders.size();
    for (int word = gap; word < Math.min(WORDS, gap + LIMIT); word++) {
      if (!Coverage.covers(gap, mask, word) && zones.allow(gap, mask, word, word + 1)) {
        List<Integer> more = new ArrayList<>(done);
        more.add(word);
        walk(
            zones,
            Coverage.gapAfter(gap, mask, word, word + 1),
            Coverage.maskAfter(gap, mask, word, word + 1),
            more,
            orders);
      }
    }
    assertThat(orders.size()).as("ways to go on from %s", done).isGreaterThan(before);
  }
}
