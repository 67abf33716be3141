package org.phraselab.runtime.internal.lab.translation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;

class TypedOrderTest {
  @Test
  void linksAndSpansPointToTheWordsAsTheyWereTyped() {
    Sentence.Edit moved = Sentence.of("a b c d").edit();
    List.of(0, 3, 1, 2).forEach(moved::keep);
    TypedOrder order = new TypedOrder(moved.build());
    assertThat(order.tokens()).containsExactly("a", "b", "c", "d");
    assertThat(order.links(Links.parse("0-0 1-1 3-2"))).hasToString("0-0 2-2 3-1");
    assertThat(TypedOrder.runs(order.places(0, 3))).isEqualTo("0-1,3-3");
  }

  @Test
  void aPartThatMatchesNothingInItsWordMovesNothing() {
    Sentence.Edit split = Sentence.of("abcd").edit();
    split.split(0, List.of("ab", "cd", "+"));
    assertThat(new TypedOrder(split.build()).tokens()).containsExactly("ab", "cd", "+");
  }
}
