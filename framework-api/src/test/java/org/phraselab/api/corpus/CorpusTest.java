package org.phraselab.api.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;

class CorpusTest {
  @Test
  void aStoredCorpusKeepsItsWordsAndEmptySentences(@TempDir Path folder) throws IOException {
    Corpus original = Corpus.of(List.of(" grün\t<s>\u00a0|||", "", "grün"));
    try (Corpus.Writer out = Corpus.create(folder.resolve("corpus"))) {
      for (int i = 0; i < original.size(); i++) {
        out.add(original.ids(i), original.length(i));
      }
      out.finish(original.vocabulary());
    }
    Corpus stored = Corpus.open(folder.resolve("corpus"));
    assertThat(stored.sentence(0).words()).containsExactly("grün", "<s>", "|||");
    assertThat(stored.length(1)).isZero();
    assertThat(stored.vocabulary()).isEqualTo(original.vocabulary());
    assertThat(stored.vocabulary().id("|||")).isEqualTo(2);
    assertThat(stored.vocabulary().id("rot")).isEqualTo(Vocabulary.UNKNOWN);
  }

  @Test
  void aStoredCorpusKeepsWhatEachSentenceCarriesAndFillsInTheRest(@TempDir Path folder)
      throws IOException {
    Sentence rich =
        Sentence.of("Grün,  rot")
            .withNumber(1)
            .withLayer("pos", List.of("A", "B"))
            .withLabel("document", "d 1")
            .cutInto(List.of("grün", ",", "rot"));
    try (Corpus.Writer out = Corpus.create(folder.resolve("corpus"))) {
      out.add(new int[] {2, 0}, 2);
      out.add(new int[] {0, 1, 2}, rich);
      out.add(new int[] {2}, 1, Map.of("part", "2"));
      out.finish(Vocabulary.of(rich.tokens()));
    }
    Corpus stored = Corpus.open(folder.resolve("corpus"));
    assertThat(stored.annotated(1)).isEqualTo(rich);
    assertThat(stored.annotated(0).text()).isEqualTo("rot grün");
    assertThat(stored.layer("pos").sentence(2)).hasToString("_");
    assertThat(stored.labels(2)).isEqualTo(Map.of("part", "2", "document", "_"));
  }

  @Test
  void aWordMapFindsWordsThatThePhrasesOwnVocabularyLacks() {
    Phrase phrase = Phrase.of(Vocabulary.of(List.of("a", "b")), List.of("b", "c", "a"));
    WordMap map = new WordMap(Vocabulary.of(List.of("c", "x", "b")));
    assertThat(List.of(map.id(phrase, 0), map.id(phrase, 1), map.id(phrase, 2)))
        .containsExactly(2, 0, Vocabulary.UNKNOWN);
  }

  @Test
  void linksAreSortedAndDistinct() {
    assertThat(Links.parse("2-1 0-3 2-1 0-0")).hasToString("0-0 0-3 2-1");
    assertThat(Links.parse("0-3 2-1").transposed()).hasToString("1-2 3-0");
  }

  @Test
  void malformedLinksAreRefused() {
    for (String link : List.of("1", "-1", "1-", "1-2-3", "a-1", "1-99999999999", "1?2")) {
      assertThatThrownBy(() -> Links.parse(link)).isInstanceOf(InputException.class);
    }
  }
}
