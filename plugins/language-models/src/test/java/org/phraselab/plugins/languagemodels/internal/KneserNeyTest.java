package org.phraselab.plugins.languagemodels.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.testsupport.SharedData;

class KneserNeyTest {
  @AutoClose private final Models models = new Models();

  KneserNeyTest() throws IOException {}

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 12})
  void scoresAsTheFormulasDo(int order) throws IOException {
    Random random = new Random(order);
    for (int round = 0; round < 10; round++) {
      int words = 2 + random.nextInt(60);
      List<String> text = Models.randomText(random, 1 + random.nextInt(150), words);
      NgramModel fast = models.train(text, order);
      SlowKneserNey slow = new SlowKneserNey(text, order);
      for (int i = 0; i < 6; i++) {
        List<String> sentence =
            i % 2 == 0
                ? Models.randomWords(random, i, words + 3)
                : Tokens.split(text.get(random.nextInt(text.size())));
        assertThat(fast.scoreSentence(sentence)).isCloseTo(slow.log10(sentence), within(1e-4));
      }
    }
  }

  @Test
  void agreesWithKenLmOnMulti30k() throws IOException {
    assertScoresAsKenLm(models.train(SharedData.lines("data/multi30k/train.en"), 5));
  }

  @Test
  void readsKenLmsOwnFile() throws IOException {
    assertScoresAsKenLm(models.read(SharedData.path("reference/moses/lm.arpa.gz")));
  }

  private static void assertScoresAsKenLm(NgramModel model) {
    List<String> sentences = SharedData.lines("data/multi30k/test.en");
    List<String> expected = SharedData.lines("reference/lm/test.log10");
    for (int i = 0; i < sentences.size(); i++) {
      assertThat(model.scoreSentence(Tokens.split(sentences.get(i))))
          .as(sentences.get(i))
          .isCloseTo(Double.parseDouble(expected.get(i)), within(0.001));
    }
  }

  @Test
  void probabilitiesSumToOneInEveryContextEvenFromDegenerateText() throws IOException {
    for (List<String> text :
        List.of(
            List.of("a b c", "a b", "c"),
            Collections.nCopies(1000, "the same old line"),
            List.of(""),
            List.of("<s> a </s> <unk>", "<unk> <s>"),
            Models.randomText(new Random(1), 400, 30))) {
      NgramModel model = models.train(text, 4);
      int state = model.start();
      for (String word : Tokens.split(text.get(0) + " unseen " + text.get(text.size() - 1))) {
        double sum = 0;
        for (int token = NgramModel.END; token < model.vocabulary().size(); token++) {
          sum += Math.pow(10, NgramModel.log10(model.score(state, token)));
        }
        assertThat(sum).isCloseTo(1, within(1e-5));
        state = NgramModel.state(model.score(state, model.vocabulary().id(word)));
      }
    }
  }

  @Test
  void wordsThatLookLikeMarkersAreOrdinary() throws IOException {
    NgramModel awkward = models.train(List.of("<s> a </s> <unk>", "\\<s> <s> a"), 3);
    NgramModel plain = models.train(List.of("x a y z", "v x a"), 3);
    double expected = plain.scoreSentence(List.of("v", "x", "a", "y", "z"));
    List<String> sentence = List.of("\\<s>", "<s>", "a", "</s>", "<unk>");

    assertThat(awkward.scoreSentence(sentence)).isEqualTo(expected);
    assertThat(models.read(Models.arpa(awkward)).scoreSentence(sentence)).isEqualTo(expected);
  }

  @Test
  void spillingToDiskAndMoreThreadsGiveTheSameBytes() throws IOException {
    List<String> text = Models.randomText(new Random(2), 30_000, 500);
    Path expected = models.trainFile(text, 4);
    for (long budget : new long[] {0, 2 << 20}) {
      Path spilled = models.newFile();
      models.estimator(budget, 3).train(List.of(Corpus.of(text)), 4, spilled);
      assertThat(spilled).hasSameBinaryContentAs(expected);
    }
  }

  @Test
  void severalTextsCountAsOne() throws IOException {
    Path file = models.newFile();
    List<Corpus> texts = List.of(Corpus.of(List.of("a b")), Corpus.of(List.of("c b a")));
    models.estimator().train(texts, 3, file);

    assertThat(file).hasSameBinaryContentAs(models.trainFile(List.of("a b", "c b a"), 3));
  }

  @Test
  void aStateForgetsWhatCannotMatter() throws IOException {
    NgramModel model = models.train(List.of("a b c", "d e"), 3);
    int afterUnseenPair = after(model, "d", "b");

    assertThat(after(model, "e", "b")).isEqualTo(afterUnseenPair);
    assertThat(after(model, "a", "b")).isNotEqualTo(afterUnseenPair);
    assertThat(after(model, "a", "unseen")).isEqualTo(model.noContext());
  }

  private static int after(NgramModel model, String first, String second) {
    Vocabulary words = model.vocabulary();
    int state = NgramModel.state(model.score(model.start(), words.id(first)));
    return NgramModel.state(model.score(state, words.id(second)));
  }

  @Test
  void textWithoutLinesIsRefused() {
    assertThatThrownBy(() -> models.train(List.of(), 3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no lines");
  }
}
