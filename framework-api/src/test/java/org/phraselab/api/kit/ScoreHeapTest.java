package org.phraselab.api.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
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
}
