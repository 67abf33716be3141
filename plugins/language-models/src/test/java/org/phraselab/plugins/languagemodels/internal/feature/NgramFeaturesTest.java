package org.phraselab.plugins.languagemodels.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.training.WordClasses;
import org.phraselab.plugins.languagemodels.internal.Models;
import org.phraselab.testsupport.GivenData;
import org.phraselab.testsupport.Sums;

class NgramFeaturesTest {
  private static final int ORDER = 4;

  @AutoClose private final Models models = new Models();
  private final Random random = new Random(1);
  private final GivenData data =
      new GivenData(Stream.generate(() -> Derivation.random(random, 5).whole()).limit(80).toList());

  NgramFeaturesTest() throws IOException {}

  private TrainedFeature feature(List<Path> text, boolean withCorpus, Path arpa, Path model) {
    return new LanguageModelFeature(
        new LanguageModelFeature.Settings(
            ORDER,
            text,
            withCorpus,
            Optional.ofNullable(arpa),
            Optional.ofNullable(model),
            models.estimator()));
  }

  private StatefulFeature train(TrainedFeature feature) throws IOException {
    return data.train(feature, models.scratch().newFolder());
  }

  private void assertScoresAs(TrainedFeature feature, NgramModel model, UnaryOperator<String> token)
      throws IOException {
    StatefulFeature trained = train(feature);
    for (int i = 0; i < 300; i++) {
      Derivation derivation = Derivation.random(random, 6);
      List<String> tokens = derivation.whole().target().words().stream().map(token).toList();
      assertThat(derivation.score(trained)[0])
          .isCloseTo(Math.log(10) * model.scoreSentence(tokens), within(1e-4));
    }
  }

  @Test
  void phraseByPhraseGivesTheNaturalLogarithmOfTheSentence() throws IOException {
    NgramModel model = models.train(data.targetLines(), ORDER);

    assertScoresAs(feature(List.of(), false, null, null), model, word -> word);
  }

  @Test
  void extraTextReplacesTheCorpusOrJoinsIt() throws IOException {
    List<String> extra = Models.randomText(random, 50, 9);
    List<Path> files = List.of(Files.write(models.newFile(), extra));
    List<String> both = new ArrayList<>(data.targetLines());
    both.addAll(extra);

    assertScoresAs(feature(files, false, null, null), models.train(extra, ORDER), word -> word);
    assertScoresAs(feature(files, true, null, null), models.train(both, ORDER), word -> word);
  }

  @Test
  void readyModelsNeedNoCorpus() throws IOException {
    Path binary = models.trainFile(Models.randomText(random, 50, 9), 2);
    NgramModel model = models.estimator().open(binary);
    Path arpa = Files.writeString(models.newFile(), Models.arpa(model));

    for (TrainedFeature feature :
        List.of(feature(List.of(), false, arpa, null), feature(List.of(), false, null, binary))) {
      assertThat(feature.learnsFrom()).isEmpty();
      assertScoresAs(feature, model, word -> word);
    }
  }

  @Test
  void twoOriginsAreRefused() {
    assertThatThrownBy(() -> feature(List.of(Path.of("a")), false, Path.of("b"), null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("one of 'arpa', 'model' and 'text'");
  }

  @Test
  void theEstimateScoresThePhraseWithoutContextAndStaysFinite() throws IOException {
    String arpa =
        """
        \\data\\
        ngram 1=3
        ngram 2=2
        \\1-grams:
        -1 a -0.5
        -2 b
        -inf never
        \\2-grams:
        -0.125 <s> a
        -0.25 a b
        \\end\\
        """;
    Path file = Files.writeString(models.newFile(), arpa);
    StatefulFeature feature = train(feature(List.of(), false, file, null));

    assertThat(estimate(feature, "a b")).isCloseTo(Math.log(10) * -1.25, within(1e-6));
    assertThat(estimate(feature, "never")).isFinite().isLessThan(estimate(feature, "unknown"));
  }

  private static double estimate(StatefulFeature feature, String target) {
    Sums sums = new Sums(feature);
    feature.estimate(
        new Derivation.Pair(Phrase.parse("x"), Phrase.parse(target), Links.NONE), sums);
    return sums.values[0];
  }

  @Test
  void theClassModelIsAModelOfTheTextsClasses() throws IOException {
    UnaryOperator<String> classOf = word -> Integer.toString(word.charAt(1) % 3);
    WordClasses classes =
        new WordClasses() {
          @Override
          public int size() {
            return 4;
          }

          @Override
          public int classOf(Phrase phrase, int position) {
            return Integer.parseInt(classOf.apply(phrase.word(position)));
          }
        };
    List<String> classText =
        data.targetLines().stream()
            .map(line -> String.join(" ", Tokens.split(line).stream().map(classOf).toList()))
            .toList();
    var settings = new ClassLanguageModel.Settings(7, () -> classes, models.estimator());

    assertScoresAs(
        new ClassLanguageModel(settings, models.scratch()), models.train(classText, 7), classOf);
  }
}
