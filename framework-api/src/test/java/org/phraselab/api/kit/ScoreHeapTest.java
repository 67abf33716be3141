package org.phraselab.api.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoreHeapTest {
  @Test
  void agreesWithAPriorityQueue() {
    Random random = new Random(1);
    ScoreHeap heap = new ScoreHeap();
    PriorityQueue<Integer> twin = new PriorityQueue<>(Comparator.reverseOrder());
    for (int i = 0; i < 5000; i++) {
      int item = random.nextInt(300);
      int action = twin.isEmpty() ? 0 : random.nextInt(4);
      if (action == 3) {
        assertThat(heap.pop()).isEqualTo(twin.poll());
        continue;
      }
      if (action == 2) {
        assertThat(heap.top()).isEqualTo(twin.poll());
        heap.replaceTop(item, item);
      } else {
        heap.add(item, item);
      }
      twin.add(item);
    }
    assertThat(heap.size()).isEqualTo(twin.size());
  }

  @Test
  void ordersScoresOfBothSignsAndAnySize() {
    double[] descending = {
      Double.POSITIVE_INFINITY,
      1e300,
      2,
      Double.MIN_VALUE,
      0,
      -Double.MIN_VALUE,
      -1,
      -2,
      -1e300,
      Double.NEGATIVE_INFINITY
    };
    ScoreHeap heap = new ScoreHeap();
    for (int item : new int[] {7, 2, 9, 4, 0, 5, 8, 1, 6, 3}) {
      heap.add(descending[item], item);
    }
    for (int item = 0; item < descending.length; item++) {
      assertThat(heap.topScore()).isEqualTo(descending[item]);
      assertThat(heap.pop()).isEqualTo(item);
    }
  }

  /** Translations depend on this order, so it must be the same in every release. */
  @Test
  void keepsItsOrderOfTiesAmongWhichAreTheTwoZeros() {
    ScoreHeap heap = new ScoreHeap();
    for (int item = 0; item < 6; item++) {
      heap.add(item % 2 == 0 ? -0.0 : 0.0, item);
    }
    assertThat(IntStream.generate(heap::pop).limit(6)).containsExactly(0, 5, 4, 3, 2, 1);
  }
}
