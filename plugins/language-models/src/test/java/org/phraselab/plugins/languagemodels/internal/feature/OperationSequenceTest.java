package org.phraselab.plugins.languagemodels.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.phraselab.api.Progress;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.plugins.languagemodels.internal.Models;
import org.phraselab.plugins.languagemodels.internal.feature.Derivation.Pair;
import org.phraselab.testsupport.GivenData;

class OperationSequenceTest {
  @AutoClose private final Models models = new Models();

  OperationSequenceTest() throws IOException {}

  private static Pair pair(String source, String target, String links) {
    return new Pair(Phrase.parse(source), Phrase.parse(target), Links.parse(links));
  }

  private List<String> operations(List<Pair> pairs) throws IOException {
    Corpus text =
        OperationText.write(
            new GivenData(pairs).alignedCorpus(), Progress.silent(), models.newFile());
    return Stream.iterate(0, i -> i < text.size(), i -> i + 1)
        .map(i -> text.sentence(i).toString())
        .toList();
  }

  private StatefulFeature train(List<Pair> pairs) throws IOException {
    var settings = new OperationSequence.Settings(4, models.estimator());
    return new GivenData(pairs)
        .train(
            new OperationSequence(settings, models.scratch(), Progress.silent()),
            models.scratch().newFolder());
  }

  private static Derivation asOnePhrase(Pair pair) {
    return new Derivation(pair.source(), List.of(new TranslationOption(pair.source(), 0, pair, 0)));
  }

  @Test
  void aLateVerbIsFetchedOverAGap() throws IOException {
    Pair pair = pair("er hat ein buch gelesen .", "he read a book .", "0-0 1-1 4-1 2-2 3-3 5-4");

    assertThat(operations(List.of(pair)))
        .containsExactly(
            "er→he hat␣gelesen→read gap continue back-1 ein→a buch→book forward identical");
  }

  @Test
  void unlinkedWordsHaveOperationsOfTheirOwn() throws IOException {
    Pair pair = pair("ja geh doch heim", "just go home", "1-1 3-2");

    assertThat(operations(List.of(pair, pair("", "", ""))))
        .containsExactly("ja→ →just geh→go doch→ heim→home");
  }

  @Test
  void jumpsBackCountGapsFromTheRight() throws IOException {
    Pair pair = pair("a b c d e", "C E A D B", "2-0 4-1 0-2 3-3 1-4");

    assertThat(operations(List.of(pair)))
        .containsExactly("gap c→C gap e→E back-2 a→A gap forward back-1 d→D back-1 b→B");
    assertThat(asOnePhrase(pair).score(train(List.of(pair))))
        .endsWith(-3, -(1 + 2 + 1 + 1), -(2 + 4 + 2), 0);
  }

  @Test
  void aCopiedUnknownWordScoresLikeARareWordThatStayedTheSame() throws IOException {
    StatefulFeature feature = train(List.of(pair("in ulm", "at ulm", "0-0 1-1")));

    assertThat(asOnePhrase(pair("in oslo", "at oslo", "0-0 1-1")).score(feature))
        .isEqualTo(asOnePhrase(pair("in ulm", "at ulm", "0-0 1-1")).score(feature));
  }

  @Test
  void scoresDoNotDependOnTheCutIntoPhrases() throws IOException {
    Random random = new Random(1);
    List<Derivation> derivations =
        Stream.generate(() -> Derivation.random(random, 3)).limit(1500).toList();
    List<Pair> pairs = derivations.stream().map(Derivation::whole).toList();
    List<String> text = operations(pairs);
    NgramModel model = models.train(text.subList(0, 500), 4);
    StatefulFeature feature = train(pairs.subList(0, 500));

    for (int i = 0; i < pairs.size(); i++) {
      double[] scores = derivations.get(i).score(feature);
      assertThat(scores).containsExactly(asOnePhrase(pairs.get(i)).score(feature), within(1e-3));
      assertThat(scores[0] / Math.log(10))
          .isCloseTo(model.scoreSentence(Phrase.parse(text.get(i)).words()), within(1e-3));
    }
  }
}
