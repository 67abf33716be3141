package org.phraselab.plugins.text.internal.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Tokenizer;
import org.phraselab.testsupport.SharedData;

class UnicodeTokenizerTest {
  private final Tokenizer tokenizer = new UnicodeTokenizer();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          Hello, world! (It's "fine".) -> Hello , world ! ( It 's " fine " . )
          I don’t know O'Brien's dogs' names... -> I don 't know O'Brien 's dogs ' names ...
          Mr. Smith of the U.S. pays $1,000.50, i.e. 5%. -> Mr. Smith of the U.S. pays $ 1,000.50 , i.e. 5 % .
          Am 3. Mai um 12:30 sagt er: „Ja“. Gut. -> Am 3. Mai um 12:30 sagt er : „ Ja “ . Gut .
          Qu'est-ce que l’homme a dit aujourd'hui ? -> Qu' est-ce que l' homme a dit aujourd'hui ?
          A T-shirt and/or 50 km/h in 1990–1995. -> A T-shirt and / or 50 km/h in 1990–1995 .
          See https://a.example/x_(y)?q=1,2&r=%20#z. -> See https://a.example/x_(y)?q=1,2&r=%20#z .
          (www.example.org/a?b), jo.b+c@example.org! -> ( www.example.org/a?b ) , jo.b+c@example.org !
          Příliš žluťoučký kůň, že? -> Příliš žluťoučký kůň , že ?
          Привет, «мир»! -> Привет , « мир » !
          مرحبا، كيف حالك؟ -> مرحبا ، كيف حالك ؟
          İstanbul'da yağmur yağıyor. -> İstanbul'da yağmur yağıyor .
          यह किताब है। -> यह किताब है ।
          我们喜欢音乐。 -> 我们 喜欢 音乐 。
          私はコーヒーを2杯飲む。 -> 私 は コーヒー を 2 杯 飲む 。
          แมวกินปลา -> แมว กิน ปลา
          good👍🏽, <b>bold</b> -> good 👍🏽 , <b> bold </b>
          """)
  void cutsAtWordsAndPunctuation(String line, String tokens) {
    assertThat(String.join(" ", tokenizer.tokenize(line))).isEqualTo(tokens);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|",
        "|||",
        "[x]",
        "<s>",
        "</s>",
        "<unk>",
        "NULL",
        "&amp;",
        "&apos;s",
        "<b>",
        "=1+1",
        "-3.5e10",
        "👨‍👩‍👧",
        "🇩🇪",
        "❤️",
        "1️⃣",
        ":-)",
        "#tag",
        "@name",
        "C++",
        "/usr/local/bin",
        "AT&T",
        "20°C"
      })
  void keepsAwkwardWordsWhole(String word) {
    assertThat(tokenizer.tokenize("a " + word + " b")).containsExactly("a", word, "b");
  }

  @Test
  void composedAndDecomposedLettersAreOneWordExceptInReadyText() {
    String line = "gru\u0308n grün gr\u00adün";
    assertThat(tokenizer.tokenize(line)).containsExactly("grün", "grün", "grün");
    assertThat(new WhitespaceTokenizer().tokenize(line)).doesNotHaveDuplicates();
  }

  @Test
  void everyKindOfSpaceIsATokenBreak() {
    String line = " a\tb  c\u00a0d\re\u2028f\u0085g\fh ";
    assertThat(tokenizer.tokenize(line))
        .isEqualTo(new WhitespaceTokenizer().tokenize(line))
        .containsExactly("a", "b", "c", "d", "e", "f", "g", "h");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "He said, \"It's 5% (or $3.50),\" and left... didn't he?!",
        "The dogs' owner called it 'a mess'; she agreed.",
        "She said “yes” and/or ‘no’: see https://example.org/a?b=c.",
        "Er sagt: „Das kostet 3,50 €“, und sie: »Nein!«",
        "Qu'a dit l'homme, jusqu'à «hier»?",
        "Das „Halt“-Schild steht dort.",
        "¿Dónde está? ¡Aquí!",
        "我们有3本书，他说：“好。”",
        "私はコーヒーを飲む。",
        "مرحبا، كيف حالك؟",
        "a | b ||| [x] <s> </s> &amp; =1+1 👍"
      })
  void joinsTokensByConventionWhereTrainingShowedNothing(String line) throws IOException {
    assertThat(trainedOn().detokenize(tokenizer.tokenize(line))).isEqualTo(line);
  }

  @Test
  void learnsFrenchSpacingAndApostrophes() throws IOException {
    Tokenizer.Detokenizer french = trainedOn("Il dit : «\u00a0c’est 5 %\u00a0» ?", "Oui, l’été.");
    assertThat(french.detokenize(Tokens.split("L' ami crie : « 10 % , d' accord ! » .")))
        .isEqualTo("L’ami crie : «\u00a010 %, d’accord !\u00a0».");
  }

  @Test
  void restoresNearlyEveryLineOfRealText() throws IOException {
    for (String language : List.of("de", "en")) {
      List<String> lines = SharedData.lines("data/multi30k/raw/val." + language + ".gz");
      Tokenizer.Detokenizer detokenizer = trainedOn(lines.toArray(String[]::new));
      assertThat(lines)
          .filteredOn(
              line ->
                  !Tokens.split(detokenizer.detokenize(tokenizer.tokenize(line)))
                      .equals(Tokens.split(line)))
          .hasSizeLessThan(lines.size() / 100);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a", ".", "a.", "a/", "'", "a' ", "\" ", "&", "<a", "(", "a://)", "音", "👍"})
  void takesAVeryLongLine(String piece) {
    String line = piece.repeat(20_000);
    List<String> tokens = tokenizer.tokenize(line);
    assertThat(Spacing.learn(List.of()).detokenize(tokens).replace(" ", ""))
        .isEqualTo(line.replace(" ", ""));
  }

  @Property(seed = "1", tries = 1000)
  void dropsNothingButBreaks(@ForAll("lines") String line) {
    List<String> tokens = tokenizer.tokenize(line);
    assertThat(tokens).allSatisfy(token -> assertThat(Tokens.split(token)).containsExactly(token));
    String expected = String.join("", Tokens.split(Characters.normalize(line))).replace('’', '\'');
    String joined = Spacing.learn(List.of(line)).detokenize(tokens);
    assertThat(String.join("", Tokens.split(joined)).replace('’', '\'')).isEqualTo(expected);
  }

  @Provide
  Arbitrary<String> lines() {
    List<String> pieces =
        Tokens.split(
            "a s l Ü 1 . , : / // ' ’ \" « ( ) [ ] < > & ; % www 音 ก 👍 \u0308 \u200d \u200b 𐄀");
    return Arbitraries.oneOf(Arbitraries.of(pieces), Arbitraries.of(pieces), Arbitraries.of(" "))
        .list()
        .ofMaxSize(12)
        .map(list -> String.join("", list));
  }

  private Tokenizer.Detokenizer trainedOn(String... lines) throws IOException {
    tokenizer.train(List.of(lines), folder);
    return tokenizer.load(folder);
  }
}
