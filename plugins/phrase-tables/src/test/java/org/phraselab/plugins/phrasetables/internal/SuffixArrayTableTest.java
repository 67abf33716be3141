package org.phraselab.plugins.phrasetables.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.Orientation.Evidence;
import org.phraselab.api.table.Orientation.Neighbour;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.TableInput;
import org.phraselab.api.table.TableStatistics;
import org.phraselab.plugins.phrasetables.internal.suffix.SuffixArrayStore;
import org.phraselab.testsupport.AlignedCorpora;

class SuffixArrayTableTest {
  private Tables tables;

  @BeforeEach
  void makeRoom(@TempDir Path folder) {
    tables = new Tables(folder);
  }

  @Test
  void withAFullSampleItFindsWhatTheStoredTableHolds() throws IOException {
    TableInput input = Tables.input(7, AlignedCorpora.random(1, 80, 4));
    Map<String, PhrasePair> stored = Tables.pairs(tables.stored(input));
    PhraseTable sampled = tables.open(store(10_000, 2), input);
    List<PhrasePair> found =
        stored.values().stream()
            .map(PhrasePair::source)
            .distinct()
            .flatMap(source -> sampled.lookup(source).stream())
            .filter(pair -> pair.target().size() <= 7)
            .toList();

    assertThat(found).hasSameSizeAs(stored.values());
    for (PhrasePair pair : found) {
      assertThat(observations(pair)).isEqualTo(observations(stored.get(pair.toString())));
      assertThat(pair.targetCount()).isGreaterThanOrEqualTo(pair.count());
    }
  }

  @Test
  void phrasesHaveNoLengthLimit() throws IOException {
    String words = String.join(" ", IntStream.range(0, 30).mapToObj(i -> "w" + i).toList());
    String links = String.join(" ", IntStream.range(0, 30).mapToObj(i -> i + "-" + i).toList());
    PhraseTable table =
        tables.open(store(10, 1), Tables.input(7, AlignedCorpora.of(words, words, links)));

    assertThat(Tables.lookup(table, words)).singleElement().hasToString(words + " ||| " + words);
    assertThat(table.mayBegin(Phrase.of(table.sourceVocabulary(), List.of("w3", "w4")))).isTrue();
    assertThat(table.mayBegin(Phrase.of(table.sourceVocabulary(), List.of("w4", "w3")))).isFalse();
    assertThat(table.size()).isEmpty();
  }

  @Test
  void aSampleIsBoundedAndSpreadOverAllOccurrences() throws IOException {
    List<String> lines = new ArrayList<>();
    for (int pair = 0; pair < 100; pair++) {
      lines.addAll(List.of("a", pair < 30 ? "x" : "y", "0-0"));
    }
    AlignedCorpus corpus = AlignedCorpora.of(lines.toArray(String[]::new));
    List<PhrasePair> pairs = Tables.lookup(tables.open(store(10, 1), Tables.input(7, corpus)), "a");

    assertThat(pairs).extracting(PhrasePair::count).containsExactly(3.0, 7.0);
    assertThat(pairs).extracting(PhrasePair::sourceCount).containsOnly(10.0);
    assertThat(pairs).extracting(PhrasePair::targetCount).containsExactly(3.0, 7.0);
  }

  @Test
  void estimatesTheTotalsOfTheStoredTableWhateverTheThreads() throws IOException {
    TableInput input = Tables.input(8, AlignedCorpora.random(2, 4000, 30));
    Path folder = tables.build(store(1000, 3), input);
    Path again = tables.build(store(1000, 1), input);
    TableStatistics exact = Tables.lookup(tables.stored(input), "s1").get(0).statistics();
    TableStatistics estimate = Tables.lookup(store(1000, 1).open(folder), "s1").get(0).statistics();

    assertThat(estimate.distinctPairs()).isCloseTo(exact.distinctPairs(), withinPercentage(10));
    assertThat(estimate.pairsWithCount(2)).isCloseTo(exact.pairsWithCount(2), withinPercentage(10));
    for (String file : List.of("index.bin", "totals.bin")) {
      assertThat(again.resolve(file)).hasSameBinaryContentAs(folder.resolve(file));
    }
  }

  private static SuffixArrayStore store(int sample, int threads) {
    return new SuffixArrayStore(new SuffixArrayStore.Settings(20, sample), Workers.of(threads));
  }

  private static List<Object> observations(PhrasePair pair) {
    List<Object> values =
        new ArrayList<>(List.of(pair.count(), pair.links(), pair.backwardLinks()));
    for (Evidence evidence : Evidence.values()) {
      for (Orientation orientation : Orientation.values()) {
        values.add(pair.orientationCount(evidence, Neighbour.PREVIOUS, orientation));
        values.add(pair.orientationCount(evidence, Neighbour.NEXT, orientation));
      }
    }
    return values;
  }
}
