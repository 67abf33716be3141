package org.phraselab.plugins.text.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.text.Splitter;
import org.phraselab.plugins.text.internal.words.CompoundSplitter.Scope;

class CompoundSplitterTest {
  @TempDir Path folder;
  private boolean copyNames;

  @Test
  void choosesTheHighestGeometricMeanOfCounts() throws IOException {
    // 90 * 70 gives a mean of 79, and 20 * 6 * 70 one of 20.
    String parts = "Aktion ".repeat(90) + "Plan ".repeat(70) + "Akt ".repeat(20) + "Ion ".repeat(6);
    assertThat(model(Scope.ALL, parts + "Aktionsplan ".repeat(79)).split("Aktionsplan"))
        .containsExactly("Aktion", "Plan");
    assertThat(model(Scope.ALL, parts + "Aktionsplan ".repeat(80)).split("Aktionsplan"))
        .containsExactly("Aktionsplan");
  }

  @Test
  void theScopeSaysWhichWordsMayBeSplit() throws IOException {
    String text = "haus tür boot ".repeat(50) + "haustür ".repeat(5) + "hausboot";
    List<String> words = List.of("haustür", "hausboot", "bootstür");
    assertThat(words.stream().map(model(Scope.ALL, text)::split).map(List::size))
        .containsExactly(2, 2, 2);
    assertThat(words.stream().map(model(Scope.RARE, text)::split).map(List::size))
        .containsExactly(1, 2, 2);
    assertThat(words.stream().map(model(Scope.UNKNOWN, text)::split).map(List::size))
        .containsExactly(1, 1, 2);
  }

  @Test
  void splitsAtHyphensAndIntoSeveralParts() throws IOException {
    Splitter.Model model = model(Scope.RARE, "Haus Tür Schlüssel ".repeat(9));
    assertThat(model.split("Haustür-Schlüssel")).containsExactly("Haus", "Tür", "Schlüssel");
  }

  @Test
  void anUnknownWordBacksOffToTheCommonestWordWithItsStem() throws IOException {
    Splitter.Model model = model(Scope.RARE, "fröhliche fröhlichen fröhlichen");
    assertThat(model.split("fröhlichem")).containsExactly("fröhlichen");
    assertThat(model.split("fröhliche")).containsExactly("fröhliche");
  }

  @Test
  void aSplitOutranksADistantRelativeButNotACloseOne() throws IOException {
    Splitter.Model model = model(Scope.RARE, "holz stabs holzstamm balls holzball ".repeat(5));
    assertThat(model.split("holzstabs")).containsExactly("holz", "stabs");
    assertThat(model.split("holzballs")).containsExactly("holzball");
  }

  @Test
  void leavesNumbersAddressesAndStrangersAlone() throws IOException {
    Splitter.Model model = model(Scope.ALL, "1234567 haus boot www.haus.de ".repeat(9));
    for (String word :
        List.of("1234568", "www.haus.at", "hausboot.de", "xylophon", "haus".repeat(99))) {
      assertThat(model.split(word)).containsExactly(word);
    }
  }

  @Test
  void namesAndCodesAreCopiedOnRequest() throws IOException {
    String text =
        "Canada canada gold berg grands grand lourds lourd froids froid profond ".repeat(5);
    assertThat(model(Scope.RARE, text).split("Canadair")).containsExactly("Canada");
    copyNames = true;
    for (String word : List.of("Canadair", "canadair", "Goldberg", "goldBerg")) {
      assertThat(model(Scope.RARE, text).split(word)).containsExactly(word);
    }
    assertThat(model(Scope.RARE, text).split("profonds")).containsExactly("profond");
    Splitter.Model german = model(Scope.RARE, "Canada Haus Tür ist ".repeat(5));
    assertThat(german.split("Haustür")).containsExactly("Haus", "Tür");
    assertThat(german.split("Canadair")).containsExactly("Canadair");
  }

  private Splitter.Model model(Scope scope, String text) throws IOException {
    Splitter splitter =
        new CompoundSplitter(
            new CompoundSplitter.Settings(scope, 5, 3, List.of("s", "es"), true, copyNames));
    splitter.train(Corpus.of(List.of(text)), folder);
    return splitter.load(folder);
  }
}
