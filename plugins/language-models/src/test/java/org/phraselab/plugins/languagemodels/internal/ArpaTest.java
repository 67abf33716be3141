package org.phraselab.plugins.languagemodels.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.lm.NgramModel;

class ArpaTest {
  static final String CLEAN =
      """
      \\data\\
      ngram 1=5
      ngram 2=3
      ngram 3=1

      \\1-grams:
      -2\t<unk>\t0
      -99\t<s>\t-0.5
      -1\t</s>\t0
      -0.5\ta\t-0.25
      -0.75\tb\t-0.125

      \\2-grams:
      -0.3\t<s> a\t-0.1
      -0.2\ta b\t0
      -0.4\tb </s>\t0

      \\3-grams:
      -0.05\t<s> a b

      \\end\\
      """;

  @AutoClose private final Models models = new Models();

  ArpaTest() throws IOException {}

  private double score(String arpa, String sentence) throws IOException {
    return models.read(arpa).scoreSentence(Tokens.split(sentence));
  }

  @Test
  void backsOffAsTheFormatSays() throws IOException {
    assertThat(score(CLEAN, "a b")).isCloseTo(-0.3 - 0.05 - 0.4, within(1e-6));
    assertThat(score(CLEAN, "a x")).isCloseTo(-0.3 - (0.1 + 0.25 + 2) - 1, within(1e-6));
  }

  @Test
  void untidyFilesGiveTheSameModel() throws IOException {
    String expected = Models.arpa(models.read(CLEAN));
    for (String untidy :
        List.of(
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\t", "  "),
            CLEAN.replace("\n\n", "\n").strip(),
            CLEAN.replace("\t0\n", "\n"),
            CLEAN.replace("ngram 1=", "ngram  1 = "),
            CLEAN.replace("-0.05", "-5E-2").replace("-0.5\t", "-.5\t"),
            CLEAN.replace("<unk>", "<UNK>"),
            CLEAN.replace("3=1", "3=2").replace("<s> a b\n", "<s> a b\n-3\t<s> a b\n"),
            "Written by some tool\nngram 1=7\n\n" + CLEAN + "and a last word")) {
      assertThat(Models.arpa(models.read(untidy))).isEqualTo(expected);
    }
  }

  @Test
  void withoutAnEntryUnknownWordsScoreMinus100() throws IOException {
    String arpa = CLEAN.replace("1=5", "1=4").replace("-2\t<unk>\t0\n", "");

    assertThat(score(arpa, "x")).isCloseTo(-0.5 - 100 - 1, within(1e-4));
  }

  @Test
  void minusInfinityIsKeptAndWrittenBack() throws IOException {
    String arpa = CLEAN.replace("-99", "-inf").replace("-0.75", "-inf");

    assertThat(score(arpa, "a b")).isCloseTo(-0.75, within(1e-6));
    assertThat(score(Models.arpa(models.read(arpa)), "b")).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void modelsWithMissingEntriesScoreAsTheirFilesSay() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      SlowBackoff slow = SlowBackoff.random(random);
      NgramModel fast = models.read(slow.arpa());
      for (int i = 0; i < 40; i++) {
        List<String> sentence = Models.randomWords(random, i % 10, SlowBackoff.WORDS + 1);
        assertThat(fast.scoreSentence(sentence)).isCloseTo(slow.log10(sentence), within(1e-4));
      }
    }
  }

  @Test
  void boundsHoldFromEveryState() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      NgramModel model =
          round % 2 == 0
              ? models.read(SlowBackoff.random(random).arpa())
              : models.train(Models.randomText(random, 60, 5), 1 + random.nextInt(5));
      int state = model.start();
      for (int i = 0; i < 300; i++) {
        int[] tokens = random.ints(1 + (i % 5), -1, model.vocabulary().size()).toArray();
        double sum = 0;
        for (int token : tokens) {
          long scored = model.score(state, token);
          sum += NgramModel.log10(scored);
          state = NgramModel.state(scored);
        }
        assertThat(sum).isBetween(model.lowerBound(tokens), model.upperBound(tokens));
      }
    }
  }

  @Test
  void theUpperBoundUsesTheContextInsideThePhrase() throws IOException {
    NgramModel model = models.read(CLEAN);
    int a = model.vocabulary().id("a");
    int b = model.vocabulary().id("b");

    assertThat(model.upperBound(b, a)).isCloseTo(-0.05 - (0.125 + 0.5), within(0.04));
  }

  @Test
  void aWrittenFileReadsBackWithTheSameScores() throws IOException {
    Random random = new Random(3);
    NgramModel trained = models.train(Models.randomText(random, 500, 40), 4);
    NgramModel read = models.read(Models.arpa(trained));
    for (String line : Models.randomText(random, 200, 45)) {
      List<String> sentence = Tokens.split(line);
      assertThat(read.scoreSentence(sentence)).isEqualTo(trained.scoreSentence(sentence));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          \\end\\   |                        | line 21: the file is cut off
          \\data\\  | data                   | is not an ARPA language model
          ngram 2=3 | ngram 2=99999999999999 | line 18: the file announces 99999999999999 2-grams, but has 3
          ngram 2=3 | ngram 3=3              | line 3: expected 'ngram 2=COUNT'
          -0.75     | -0,75                  | line 11: '-0,75' is not a base-10 logarithm
          -0.75     | NaN                    | line 11: 'NaN' is not a base-10 logarithm
          -0.75     | 0.75                   | line 11: the score 0.75 means a probability above 1
          <s> a b   | <s>                    | line 19: expected a score, a 3-gram
          \\3-grams | \\4-grams              | line 18: expected '\\3-grams:'
          """)
  void mistakesAreNamedWithTheirLine(String good, String bad, String message) {
    assertThatThrownBy(() -> models.read(CLEAN.replace(good, bad == null ? "" : bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
