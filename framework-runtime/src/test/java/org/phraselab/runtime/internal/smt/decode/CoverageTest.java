package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CoverageTest {
  @Property(seed = "1", tries = 30)
  void followsABitSetThroughAnySpansWithinTheWindow(@ForAll long seed) {
    Random random = new Random(seed);
    BitSet covered = new BitSet();
    int gap = 0;
    long mask = 0;
    while (gap < 300) {
      int start = covered.nextClearBit(gap + random.nextInt(64));
      int end = start + 1 + random.nextInt(Math.min(80, Coverage.openRun(gap, mask, start)));
      if (start > gap && end > gap + 64) {
        continue;
      }
      assertThat(covered.get(start, end).isEmpty()).isTrue();
      covered.set(start, end);
      long newMask = Coverage.maskAfter(gap, mask, start, end);
      gap = Coverage.gapAfter(gap, mask, start, end);
      mask = newMask;
      BitSet packed = new BitSet();
      for (int word = 0; word < 500; word++) {
        packed.set(word, Coverage.covers(gap, mask, word));
      }
      assertThat(packed).isEqualTo(covered);
      assertThat(gap).isEqualTo(covered.nextClearBit(0));
      assertThat(Coverage.count(gap, mask)).isEqualTo(covered.cardinality());
    }
  }
}
