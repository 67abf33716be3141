package org.phraselab.plugins.options.internal.glossary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Sentence;

class TermsTest {
  private static List<String> find(Sentence line, boolean matchCase, String... entries) {
    Terms terms = new Terms();
    for (int i = 0; i < entries.length; i += 2) {
      terms.add(entries[i], entries[i + 1]);
    }
    List<String> found = new ArrayList<>();
    terms.find(line, matchCase, (span, target) -> found.add(span.of(line.text()) + "=" + target));
    return found;
  }

  private static List<String> find(String line, String... entries) {
    return find(Sentence.of(line), false, entries);
  }

  @Test
  void aTermIsFoundAtWordBoundariesOnly() {
    assertThat(find("Hundeleine, (Hund) Windhund HUND.", "Hund", "dog"))
        .containsExactly("Hund=dog", "HUND=dog");
  }

  @Test
  void spacesApostrophesAndUnicodeFormsDoNotHideATerm() {
    assertThat(
            find(
                "l’e\u0301te\u0301  E - Mail Ta\u00adxi", "l'été", "a", "e-mail", "b", "taxi", "c"))
        .extracting(each -> each.replaceAll(".*=", ""))
        .containsExactly("a", "b", "c");
  }

  @Test
  void anEntryOfTheSameCaseHidesTheOthers() {
    assertThat(find("Essen essen ESSEN", "Essen", "food", "essen", "eat"))
        .containsExactly("Essen=food", "essen=eat", "ESSEN=food", "ESSEN=eat");
    assertThat(find(Sentence.of("us US"), true, "US", "USA")).containsExactly("US=USA");
  }

  @Test
  void withoutSpacesTheTokensTellWhereAWordEnds() {
    Sentence line = Sentence.of("東京都と京都").cutInto(List.of("東京都", "と", "京都"));
    assertThat(find(line, false, "京都", "Kyoto")).containsExactly("京都=Kyoto");
  }
}
