package org.phraselab.plugins.aligners.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.training.TrainingData;
import org.phraselab.api.training.WordClasses;
import org.phraselab.api.training.WordTranslations;

class ResourcesTest {
  @TempDir Path folder;

  @Test
  void exchangeGroupsWordsThatStandInTheSamePlaces() throws IOException {
    List<String> pairs = new ArrayList<>();
    for (String article : List.of("the", "a")) {
      for (String noun : List.of("dog", "cat", "bird")) {
        for (String verb : List.of("runs", "sleeps")) {
          pairs.add("x ||| " + article + " " + noun + " " + verb);
        }
      }
    }
    pairs.add("x ||| the newt sleeps");
    var exchange =
        new ExchangeClasses(
            new ExchangeClasses.Settings(ExchangeClasses.Language.TARGET, 3, 10),
            Progress.silent());
    exchange.train(new Data(Samples.corpus(pairs.toArray(String[]::new))), folder);
    WordClasses classes = exchange.load(folder);

    Phrase words = Phrase.parse("the a dog cat bird unseen runs sleeps");
    Map<Integer, List<String>> groups = new TreeMap<>();
    for (int position = 0; position < words.size(); position++) {
      groups
          .computeIfAbsent(classes.classOf(words, position), id -> new ArrayList<>())
          .add(words.word(position));
    }
    assertThat(groups.values())
        .containsExactlyInAnyOrder(
            List.of("the", "a"),
            List.of("dog", "cat", "bird", "unseen"),
            List.of("runs", "sleeps"));
  }

  @Test
  void ibm1GivesDistributionsInBothDirectionsAndZeroForUnseenPairs() throws IOException {
    var ibm1 =
        new Ibm1Translations(
            new Ibm1Aligner.Settings(5, true, 0),
            Workers.of(1),
            Scratch.under(folder, 1 << 20),
            Progress.silent());
    ibm1.train(
        new Data(
            Samples.corpus(
                "das haus ||| the house", "das buch ||| the book", "ein buch ||| a book")),
        folder);
    WordTranslations table = ibm1.load(folder);

    for (int given : new int[] {WordTranslations.NULL, 0, 1, 2, 3}) {
      assertThat(IntStream.range(0, 4).mapToDouble(word -> table.forward(given, word)).sum())
          .isCloseTo(1, within(1e-6));
      assertThat(IntStream.range(0, 4).mapToDouble(word -> table.backward(word, given)).sum())
          .isCloseTo(1, within(1e-6));
    }
    int haus = table.sourceVocabulary().id("haus");
    assertThat(table.forward(haus, table.targetVocabulary().id("house"))).isGreaterThan(0.7);
    assertThat(table.forward(haus, table.targetVocabulary().id("book"))).isZero();
    assertThat(table.forward(haus, Vocabulary.UNKNOWN)).isZero();
    assertThat(table.backward(Vocabulary.UNKNOWN, WordTranslations.NULL)).isZero();
  }

  private record Data(ParallelCorpus parallelCorpus) implements TrainingData {
    @Override
    public Corpus sourceText() {
      return parallelCorpus.source();
    }

    @Override
    public Corpus targetText() {
      return parallelCorpus.target();
    }

    @Override
    public Corpus readAsTarget(Path file) {
      throw new UnsupportedOperationException();
    }

    @Override
    public AlignedCorpus alignedCorpus() {
      throw new UnsupportedOperationException();
    }

    @Override
    public PhraseTable phraseTable() {
      throw new UnsupportedOperationException();
    }
  }
}
