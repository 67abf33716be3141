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
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.phraselab.testsupport.PlainTextFiles;

class ReadersTest {
  private static final String THREE_LANGUAGES =
      "<tmx><body><tu>"
          + tuv("de", "ja")
          + tuv("en", "yes")
          + tuv("fr", "oui")
          + "</tu></body></tmx>";

  private final CorpusReader auto =
      new AutoReader(
          new AutoReader.Settings(
              Optional.empty(), Optional.empty(), List.of(), Optional.empty(), Optional.empty()));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ein hund ||| a dog",
        "ein hund|||a dog",
        "ein hund\ta dog",
        "ein hund\t|||\ta dog",
        "ein hund\t\ta dog\t",
        "source\ttarget\nein hund\ta dog"
      })
  void readsALineThatHasOneReading(String text) throws IOException {
    assertThat(read(auto, text)).containsExactly("ein hund=a dog");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "a ||| b ||| c", "a|||b|||c", "a||||b", "a\tb\tc"})
  void refusesALineThatHasNoneOrSeveral(String line) {
    assertRefused(auto, "x ||| y\n" + line, "pairs, line 2");
  }

  @Test
  void theOtherLinesDecideBetweenBarsAndATab() throws IOException {
    assertThat(read(auto, "a ||| b\tc\nd\te")).containsExactly("a ||| b=c", "d=e");
    assertThat(read(auto, "a ||| b\tc\nd ||| e\nf ||| g\nh\ti"))
        .containsExactly("a=b\tc", "d=e", "f=g", "h=i");
  }

  @Test
  void barsAndATabOnTheOnlyLineAreAmbiguousUnlessTheReaderIsNamed() throws IOException {
    assertRefused(auto, "a ||| b\tc", "line 1", "text.reader.type");
    assertThat(read(new BarsReader(), "a ||| b\tc")).containsExactly("a=b\tc");
  }

  @Test
  void emptySidesKeepTheirPlace() throws IOException {
    assertThat(read(auto, "a |||\n||| b\n\n|||\na|b ||| c|||d"))
        .containsExactly("a=", "=b", "=", "=", "a|b=c|||d");
    assertThat(read(auto, "a\t\n\tb\n\t")).containsExactly("a=", "=b", "=");
  }

  @Test
  void onlyASpreadsheetsQuotingIsUndone() throws IOException {
    assertThat(read(auto, "\"sag \"\"ja\"\"\"\t\"Yes\"")).containsExactly("sag \"ja\"=\"Yes\"");
  }

  @Test
  void quotesAroundEveryFieldOfAFileAreDropped() throws IOException {
    String quoted = "\"ja\"\t\"yes\"\n".repeat(3);
    assertThat(read(auto, quoted)).containsOnly("ja=yes");
    assertThat(read(auto, quoted + "nein\tno")).startsWith("\"ja\"=\"yes\"");
  }

  @Test
  void readsChosenColumnsBelowAHeader() throws IOException {
    CorpusReader reader = new TsvReader(new TsvReader.Settings(List.of(3, 2), true));
    assertThat(read(reader, "id\ten\tde\n1\tdog\tHund")).containsExactly("Hund=dog");
    assertRefused(reader, "id\ten\tde\n1\tdog", "line 2", "3 tab-separated columns");
  }

  @Test
  void readsTmxByLanguageWithoutFormattingCodes() throws IOException {
    String tmx =
        "<?xml version=\"1.0\"?>\n<!DOCTYPE tmx SYSTEM \"tmx14.dtd\">\n"
            + "<tmx><header srclang=\"de-DE\"/><body><tu>"
            + tuv("EN-US", "<bpt>&lt;b></bpt>Tom<ept>&lt;/b></ept> &amp;\n <hi>Jerry</hi>")
            + tuv("de", "<![CDATA[Tom & Jerry]]>!")
            + "</tu><tu>"
            + tuv("de-AT", "allein")
            + "</tu></body></tmx>";
    assertThat(read(auto, tmx)).containsExactly("Tom & Jerry!=Tom & Jerry", "allein=");
  }

  @Test
  void aThirdLanguageNeedsAChoice() throws IOException {
    assertRefused(auto, THREE_LANGUAGES, "de, en, fr", "target-language");
    assertThat(read(tmx("fr", "de"), THREE_LANGUAGES)).containsExactly("oui=ja");
    assertRefused(tmx("fr", "it"), THREE_LANGUAGES, "'it'", "de, en, fr");
  }

  @Test
  void neverOpensAnExternalEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "hidden");
    String tmx =
        "<!DOCTYPE tmx [<!ENTITY x SYSTEM \""
            + other.toUri()
            + "\">]>\n<tmx><body><tu>"
            + tuv("de", "&x;")
            + tuv("en", "a")
            + "</tu></body></tmx>";
    assertRefused(auto, tmx, "line 2", "not valid TMX");
  }

  @Test
  void refusesBrokenOrForeignXml() {
    assertRefused(auto, "<tmx>\n<body><tu></body>", "pairs, line 2");
    assertRefused(auto, "<?xml version=\"1.0\"?><xliff/>", "<xliff>, not <tmx>");
  }

  private static CorpusReader tmx(String source, String target) {
    return new TmxReader(new TmxReader.Settings(Optional.of(source), Optional.of(target)));
  }

  private static String tuv(String language, String segment) {
    return "<tuv xml:lang=\"" + language + "\"><seg>" + segment + "</seg></tuv>";
  }

  private void assertRefused(CorpusReader reader, String text, String... parts) {
    assertThatThrownBy(() -> read(reader, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  private List<String> read(CorpusReader reader, String text) throws IOException {
    List<String> pairs = new ArrayList<>();
    try (Lines lines =
        new PlainTextFiles().open(Files.writeString(folder.resolve("pairs"), text))) {
      reader.read(lines, (source, target) -> pairs.add(source + "=" + target));
    }
    return pairs;
  }
}
