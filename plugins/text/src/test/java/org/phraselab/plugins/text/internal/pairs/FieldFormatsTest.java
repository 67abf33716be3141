package org.phraselab.plugins.text.internal.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;
import org.phraselab.api.text.Lines;
import org.phraselab.testsupport.PlainTextFiles;

class FieldFormatsTest {
  @TempDir Path folder;
  private Optional<String> source = Optional.empty();
  private Optional<String> target = Optional.empty();
  private List<String> columns = List.of();
  private String name = "pairs";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"Ja, gern\",\"Yes, please\"\nNein,No",
        "Ja, gern;Yes, please\nNein;No",
        "sep=;\nde;en\nJa, gern;Yes, please\n\nNein;No\n;\n",
        "My corpus,,\nid,German,English\n1,\"Ja,\ngern\",\"Yes, please\"\nb2,Nein,No",
        "target_text;note;source_text\nYes, please;a;Ja, gern\nNo;b;Nein",
        "1;Ja, gern;Yes, please;0.9\n2;Nein;No;0.8",
        "\"Ja, gern\"\t\"Yes, please\"\nNein\tNo",
        "de\ten\n\"Ja,\ngern\"\t\"Yes, please\"\nNein\tNo",
        "id\tde\ten\n1\tJa, gern\tYes, please\n2\tNein\tNo",
        "{\"de\": \"Ja, gern\", \"en\": \"Yes, please\"}\n\n{\"en\": \"No\", \"de\": \"Nein\"}",
        "{\"id\": \"a\", \"translation\": {\"de\": \"Ja,\\ngern\", \"en\": \"Yes, please\"}}\n"
            + "{\"translation\": {\"de\": \"Nein\", \"en\": \"No\"}}",
        "[\n{\"tgt\": \"Yes, please\", \"src\": \"Ja, gern\", \"ok\": true},\n{\"src\": \"Nein\", \"tgt\": \"No\"}]"
      })
  void readsEachFormAsTheSamePairs(String text) throws IOException {
    assertThat(read(text)).containsExactly("Ja, gern=Yes, please", "Nein=No");
  }

  @Test
  void anEmptyRowBetweenOthersKeepsItsPlace() throws IOException {
    assertThat(read("Hund,dog\n,\nKatze,\n,\n")).containsExactly("Hund=dog", "=", "Katze=");
  }

  @Test
  void quotedSpeechInPlainTsvStaysText() throws IOException {
    assertThat(read("\"Ja, gern\"\t\"Yes, please\"\nNein, danke\tNo"))
        .startsWith("\"Ja, gern\"=\"Yes, please\"");
    assertThat(read("Hallo\t\"Hello\nWelt\tworld\""))
        .containsExactly("Hallo=\"Hello", "Welt=world\"");
  }

  @Test
  void proseWithCommasIsNoCsv() {
    assertRefused("Ja, gern\nNein, danke", "line 1", "neither");
  }

  @Test
  void columnsAndLanguagesInDoubtAreListed() throws IOException {
    assertRefused("ja,yes,oui\nnein,no,non", "1 'ja', 2 'yes', 3 'oui'", "columns = [2, 3]");
    assertRefused("de,en,fr\nja,yes,oui", "de, en, fr", "target-language");
    assertRefused(
        "{\"translation\": {\"de\": \"ja\", \"en\": \"yes\", \"fr\": \"oui\"}}", "de, en, fr");
    assertRefused("id,en\n1,yes", "no two columns of text");
    choose("fr", "deu");
    assertThat(read("de,en,fr\nja,yes,oui")).containsExactly("oui=ja");
    columns = List.of("c", "a");
    assertThat(read("a,b,c\nja,yes,oui")).containsExactly("oui=ja");
  }

  @Test
  void aBrokenRowNamesItsLine() {
    name = "pairs.csv";
    assertRefused("Hund,dog\n\"a\nb\",c\nJa, gern,Yes", "line 4", "3 cells");
    assertRefused("Hund,dog\nKatze,cat\n\"Ja,Yes\nNein,No", "line 3", "not valid CSV");
    assertRefused("Hund,dog\nKatze,cat\nMaus", "line 3", "found 1");
    String good = "{\"de\": \"ja\", \"en\": \"yes\"}\n";
    assertRefused(good + "{\"de\": \"ja\"\n" + good, "line 2", "not valid JSON");
    assertRefused(good + "{\"de\": \"ja\"}", "line 2", "'en'");
  }

  @Test
  void tmxControlCharactersAreTokenBreaks() throws IOException {
    assertThat(read(tmx("de", unit("de", "a&#x1;b\u0002c&#11;d", "en", "&#xD83D;&#xDE00;&#65;"))))
        .containsExactly("a b c d=😀A");
    assertThat(read(tmx("de", unit("de", "a&#x1;".repeat(9000), "en", "b"))))
        .containsExactly("a ".repeat(9000).strip() + "=b");
  }

  @Test
  void tmxLanguagesMayBeRegionsOrSpelledOtherwise() throws IOException {
    assertThat(read(tmx("en-GB", unit("en-US", "color", "en-GB", "colour"))))
        .containsExactly("colour=color");
    for (String header : List.of("deu", "ger", "de_DE", "German")) {
      assertThat(read(tmx(header, unit("en", "yes", "de", "ja")))).containsExactly("ja=yes");
    }
  }

  @Test
  void tmxVarietiesAreMergedOnlyOnRequest() throws IOException {
    String tmx = tmx("en", unit("en", "a", "zh-TW", "體") + unit("en", "b", "zh-CN", "体"));
    assertRefused(tmx, "en, zh-CN, zh-TW");
    choose("en", "zh-Hans");
    assertThat(read(tmx)).containsExactly("a=", "b=体");
    choose("en", "zh");
    assertThat(read(tmx)).containsExactly("a=體", "b=体");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Save<ph>&lt;br/&gt;</ph>changes|Save changes",
        "Save<ph x='1'/>changes<ph>{0}</ph>.|Save changes.",
        "One.<ept>&lt;/p></ept><bpt>&lt;p></bpt>Two|One. Two",
        "<bpt>&lt;b></bpt>O<ept>&lt;/b></ept>pen|Open",
        "<ph>&lt;b></ph>O<ph>&lt;/b></ph>p<ph>&amp;shy;</ph>en|Open"
      })
  void tmxCodesSeparateWordsUnlessTheyOnlyFormat(String segment, String text) throws IOException {
    assertThat(read(tmx("en", unit("en", segment, "de", "x")))).containsExactly(text + "=x");
  }

  private static String tmx(String header, String units) {
    return "<tmx><header srclang='" + header + "'/><body>" + units + "</body></tmx>";
  }

  private static String unit(String one, String first, String other, String second) {
    String tuv = "<tuv xml:lang='%s'><seg>%s</seg></tuv>";
    return "<tu>" + tuv.formatted(one, first) + tuv.formatted(other, second) + "</tu>";
  }

  private void choose(String from, String into) {
    source = Optional.of(from);
    target = Optional.of(into);
  }

  private void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  private List<String> read(String text) throws IOException {
    List<String> pairs = new ArrayList<>();
    try (Lines lines = new PlainTextFiles().open(Files.writeString(folder.resolve(name), text))) {
      new AutoReader(
              new AutoReader.Settings(source, target, columns, Optional.empty(), Optional.empty()))
          .read(lines, (one, other) -> pairs.add(one + "=" + other));
    }
    return pairs;
  }
}
