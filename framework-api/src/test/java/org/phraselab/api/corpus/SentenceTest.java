package org.phraselab.api.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.InputException;

class SentenceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "Ein  Hund, bellt.; Ein Hund , bellt .; Ein|Hund|,|bellt|.",
        "Gru\u0308n IST cafe\u0301!; grün ist café !; Gru\u0308n|IST|cafe\u0301|!",
        "\"to\" it's; `&quot; to &quot; it &apos;s`; \"|to|\"|it|'s",
        "not now, don't, not; not now , do not , not; not|now|,|do|n't|,|not",
        "a well-known a; a well @-@ known a; a|well|-|known|a",
        "see http://a.b/a a page; see <url> a page; see|http://a.b/a|a|page",
        "pay 1200 by 5; pay <num> by <num>; pay|1200|by|5",
        "undoing it; un@@ do ##ing ▁it; un|do|ing|it",
        "Arbeitszimmer hier; arbeit zimmer hier; Arbeit|zimmer|hier",
        "один два три; odin dva tri; один|два|три",
        "ﬁn 𝒜😀 ＡＢ; fin a 😀 ab; ﬁn|𝒜|😀|ＡＢ",
        "a b; <s> a b </s>; |a|b|",
      })
  void spansAreFoundByMatchingCharacters(String text, String tokens, String typed) {
    assertThat(typed(Sentence.of(text).cutInto(Tokens.split(tokens)))).isEqualTo(typed);
  }

  @Test
  void spansOfAnyTokensAreInOrderAndThoseOfChangedCaseAreExact() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      List<String> words = randomWords(random);
      Sentence typed = Sentence.of(words);
      List<String> upper = words.stream().map(word -> word.toUpperCase(Locale.ROOT)).toList();
      assertThat(typed(typed.cutInto(upper))).isEqualTo(String.join("|", words));
      Sentence unrelated = typed.cutInto(randomWords(random));
      assertThat(IntStream.range(0, unrelated.size()).map(i -> unrelated.span(i).end()).toArray())
          .isSorted();
    }
  }

  @Test
  void tokensKeepTheirWordsLayersThroughCuttingSplittingAndReordering() {
    Sentence cut =
        Sentence.of("Boston'a uçuşlar")
            .withLayer("pos", List.of("PROPN", "NOUN"))
            .cutInto(List.of("boston", "'a", "uçuşlar"));
    Sentence.Edit edit = cut.edit();
    edit.split(2, List.of("uçuş@@", "lar"));
    edit.insert("to");
    edit.join(0, 2, "CITY");
    Sentence edited = edit.build();
    assertThat(typed(edited)).isEqualTo("uçuş|lar||Boston'a");
    assertThat(edited.layer("pos")).containsExactly("NOUN", "NOUN", "_", "PROPN");
    assertThat(IntStream.range(0, 4).map(edited::word)).containsExactly(1, 1, 1, 0);
  }

  @Test
  void joinedTargetTokensHaveTheLinksOfTheirParts() {
    Translated pieces =
        new Translated(Sentence.of("a b c"), Sentence.of("x@@ y z"), Links.parse("0-2 1-0 2-1"));
    Sentence.Edit edit = pieces.target().edit();
    edit.join(0, 2, "xy");
    edit.keep(2);
    assertThat(pieces.withTarget(edit.build()).links()).isEqualTo(Links.parse("0-1 1-0 2-0"));
  }

  @Test
  void aMissingLayerSaysHowToGiveIt() {
    assertThatThrownBy(() -> Sentence.of("a").withLayer("lemma", List.of("a")).layer("pos"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no layer 'pos', only lemma", "layers.pos", "--layer pos=FILE");
  }

  private static List<String> randomWords(Random random) {
    List<String> words = new ArrayList<>();
    for (int i = random.nextInt(25); i > 0; i--) {
      StringBuilder word = new StringBuilder();
      for (int j = random.nextInt(4); j >= 0; j--) {
        word.append("abé.-я".charAt(random.nextInt(6)));
      }
      words.add(word.toString());
    }
    return words;
  }

  private static String typed(Sentence sentence) {
    return String.join("|", IntStream.range(0, sentence.size()).mapToObj(sentence::typed).toList());
  }
}
