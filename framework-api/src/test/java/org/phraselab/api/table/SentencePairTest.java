package org.phraselab.api.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.phraselab.testsupport.AlignedCorpora;
import org.phraselab.testsupport.Box;

class SentencePairTest {
  @Property(seed = "1")
  void consistentSpansAreThoseOfTheDefinition(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int maxLength) {
    SentencePair pair = SentencePair.of(AlignedCorpora.random(seed, 1, 5), 0);
    List<Box> found = new ArrayList<>();
    pair.consistentSpans(
        maxLength,
        (left, right, top, bottom, count) -> found.add(new Box(left, right, top, bottom)));

    assertThat(found).containsExactlyInAnyOrderElementsOf(Box.consistent(pair, maxLength));
    for (Box box : Box.all(pair.source().size(), pair.target().size())) {
      assertThat(
              pair.isConsistent(
                  box.sourceStart(), box.sourceEnd(), box.targetStart(), box.targetEnd()))
          .isEqualTo(box.isConsistent(pair.links()));
    }
  }

  @Test
  void refusesALinkOutsideTheSentences() {
    assertThatIllegalArgumentException().isThrownBy(() -> SentencePair.parse("a", "x", "0-1"));
  }
}
