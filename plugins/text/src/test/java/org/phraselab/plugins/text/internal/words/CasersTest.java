package org.phraselab.plugins.text.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Caser;

class CasersTest {
  private static final String[] GERMAN = {
    "Der Hund sieht die Katze .", "Die Katze sieht der Hund .", "Hund und iPhone und www.a.de ."
  };

  @TempDir Path folder;

  @Test
  void aFirstWordTakesTheCaseItHasWithinSentences() throws IOException {
    Caser.Model german = truecaser(GERMAN);
    assertThat(normalize(german, "Der Hund . Die Katze")).isEqualTo("der Hund . die Katze");
    assertThat(normalize(german, "Hund sieht : „ Die Katze")).isEqualTo("Hund sieht : „ die Katze");
    assertThat(normalize(german, "Anna sieht Die Katze")).isEqualTo("Anna sieht Die Katze");
  }

  @Test
  void anUnseenFormBecomesTheCommonestOne() throws IOException {
    assertThat(normalize(truecaser(GERMAN), "DER HUND SIEHT katze UND NATO"))
        .isEqualTo("der Hund sieht Katze und NATO");
  }

  @Test
  void sentencesOfTheOutputAreCapitalized() throws IOException {
    Caser.Model german = truecaser(GERMAN);
    assertThat(restore(german, "( der Hund ) . die Katze")).isEqualTo("( Der Hund ) . Die Katze");
    assertThat(restore(german, "\" die Katze ? \" sieht er"))
        .isEqualTo("\" Die Katze ? \" sieht er");
  }

  @Test
  void namesAddressesAndCopiedWordsKeepTheirCaseAtTheStart() throws IOException {
    String line = "iPhone . www.a.de . xyzzy . <s>";
    assertThat(restore(truecaser(GERMAN), line)).isEqualTo(line);
  }

  @Test
  void theOutputOfALowercaseCorpusStaysLowercase() throws IOException {
    assertThat(restore(truecaser("a dog .", "the dog ."), "a dog .")).isEqualTo("a dog .");
  }

  @Test
  void turkishPairsItsOwnLettersI() throws IOException {
    Caser.Model turkish = truecaser("Bu ışık iyi .", "Işık iyi .", "İyi ışık .");
    assertThat(normalize(turkish, "Işık . İyi")).isEqualTo("ışık . iyi");
    assertThat(restore(turkish, "ışık . iyi")).isEqualTo("Işık . İyi");
  }

  @Test
  void lowercasingSparesAddressesAndReachesTheReferences() {
    Caser.Model model = new Lowercaser(new Lowercaser.Settings(false)).load(folder);
    assertThat(normalize(model, "TITLE İz ДОМ https://a.org/Q"))
        .isEqualTo("title iz дом https://a.org/Q");
    assertThat(model.comparable("A Dog.")).isEqualTo("a dog.");
    assertThat(normalize(new Lowercaser(new Lowercaser.Settings(true)).load(folder), "IŞIK"))
        .isEqualTo("ışık");
  }

  private Caser.Model truecaser(String... lines) throws IOException {
    new Truecaser().train(Corpus.of(List.of(lines)), folder);
    return new Truecaser().load(folder);
  }

  private static String normalize(Caser.Model model, String line) {
    return String.join(" ", model.normalize(Tokens.split(line)));
  }

  private static String restore(Caser.Model model, String line) {
    return String.join(" ", model.restore(Tokens.split(line)));
  }
}
