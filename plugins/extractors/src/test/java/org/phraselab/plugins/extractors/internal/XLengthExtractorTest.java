package org.phraselab.plugins.extractors.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.phraselab.api.InputException;
import org.phraselab.api.table.SentencePair;
import org.phraselab.testsupport.AlignedCorpora;
import org.phraselab.testsupport.Box;

class XLengthExtractorTest {
  @Test
  void keepsALongPairOnlyIfItCannotBeSplit() {
    Box whole = new Box(0, 4, 0, 4);

    assertThat(extract(SentencePair.parse("a b c d", "w x y z", "0-1 1-0 2-3 3-2"), 3))
        .doesNotContain(whole);
    assertThat(extract(SentencePair.parse("a b c d", "w x y z", "0-0 3-0 1-1 2-2 2-3"), 3))
        .contains(whole);
  }

  @Property(seed = "1")
  void agreesWithASearchThroughAllTilings(@ForAll long seed) {
    SentencePair pair = SentencePair.of(AlignedCorpora.random(seed, 1, 5), 0);
    List<Box> all = Box.consistent(pair, 5);

    assertThat(extract(pair, 2))
        .containsExactlyInAnyOrderElementsOf(
            all.stream()
                .filter(box -> box.length() <= 2 || !tiles(box, box.sourceStart(), 0, all))
                .toList());
  }

  @Test
  void refusesAShortLimitAboveTheLongOne() {
    assertThatThrownBy(() -> new XLengthExtractor(new XLengthExtractor.Settings(6, 5)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("short-length");
  }

  /** Whether other boxes cover the source from a position on, and each remaining target once. */
  private static boolean tiles(Box box, int position, int covered, List<Box> pieces) {
    if (position == box.sourceEnd()) {
      return covered == targets(box);
    }
    return pieces.stream()
        .filter(piece -> piece.sourceStart() == position && piece.sourceEnd() <= box.sourceEnd())
        .filter(piece -> !piece.equals(box) && (targets(piece) & covered) == 0)
        .anyMatch(piece -> tiles(box, piece.sourceEnd(), covered | targets(piece), pieces));
  }

  private static int targets(Box box) {
    return (1 << box.targetEnd()) - (1 << box.targetStart());
  }

  private static Set<Box> extract(SentencePair pair, int shortLength) {
    return Extracted.by(new XLengthExtractor(new XLengthExtractor.Settings(shortLength, 5)), pair)
        .keySet();
  }
}
