package org.phraselab.plugins.phrasetables.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.Orientation.Evidence;
import org.phraselab.api.table.Orientation.Neighbour;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.TableInput;
import org.phraselab.api.table.TableStatistics;
import org.phraselab.plugins.phrasetables.internal.stored.PrebuiltTableStore;
import org.phraselab.plugins.phrasetables.internal.stored.StoredTableStore;
import org.phraselab.testsupport.AlignedCorpora;

class StoredTableTest {
  private Tables tables;

  @BeforeEach
  void makeRoom(@TempDir Path folder) {
    tables = new Tables(folder);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 4", "2, 2, 3", "3, 3, 2", "4, 2, 5"})
  void holdsWhatASlowCountFinds(long seed, int vocabulary, int maxLength) throws IOException {
    AlignedCorpus corpus = AlignedCorpora.random(seed, 60, vocabulary);
    SlowTable slow = new SlowTable(corpus, maxLength);
    Map<String, PhrasePair> pairs = Tables.pairs(tables.stored(Tables.input(maxLength, corpus)));

    assertThat(pairs.keySet()).isEqualTo(slow.pairs.keySet());
    pairs.forEach(
        (key, pair) -> {
          assertCounts(pair, slow);
          assertThat(pair.links()).isEqualTo(slow.links(key, links -> links));
          assertThat(pair.backwardLinks()).isEqualTo(slow.links(key, Links::transposed));
        });
    assertOrientations(pairs, slow);
    TableStatistics statistics = pairs.values().iterator().next().statistics();
    assertThat(statistics.distinctPairs()).isEqualTo(pairs.size());
    for (int count = 1; count <= TableStatistics.MAX_COUNT; count++) {
      assertThat(statistics.pairsWithCount(count))
          .isEqualTo(Collections.frequency(slow.counts(key -> true), count));
    }
  }

  @Test
  void lookUpsAndRangesAgreeOnEveryIndex() throws IOException {
    PhraseTable table = tables.stored(Tables.input(4, AlignedCorpora.random(5, 300, 20)));
    long size = table.size().orElseThrow();
    List<PhrasePair> listed = new ArrayList<>();
    for (long start = 0; start < size; start += 37) {
      table.forEach(start, Math.min(size, start + 37), listed::add);
    }

    assertThat(listed.stream().map(PhrasePair::index).toList())
        .isEqualTo(LongStream.range(0, size).boxed().toList());
    for (PhrasePair pair : listed) {
      List<PhrasePair> found = table.lookup(pair.source());
      assertThat(table.mayBegin(pair.source())).isTrue();
      assertThat(found).hasSize((int) pair.sourceDiversity());
      assertThat(found.get((int) (pair.index() - found.get(0).index())))
          .hasToString(pair.toString());
    }
    assertThat(Tables.lookup(table, "s1 s1 s1 s1")).isEmpty();
  }

  @Test
  void threadsMemoryAndShardsChangeNoByteEvenOfFractionalCounts() throws IOException {
    TableInput input =
        TableInput.of(List.of(AlignedCorpora.random(6, 1500, 12)), new Tables.Consistent(5, 0.3));
    Path expected = tables.build(tables.stored(1, 1 << 30), input).resolve("pairs.bin");
    StoredTableStore spilling = tables.stored(3, 100_000);
    List<Path> shards = List.of(tables.newFolder(), tables.newFolder(), tables.newFolder());
    for (int shard = 0; shard < shards.size(); shard++) {
      spilling.buildShard(input, shard, shards.size(), shards.get(shard));
    }
    Path joined = tables.newFolder();
    spilling.join(input, shards, joined);

    assertThat(tables.build(spilling, input).resolve("pairs.bin")).hasSameBinaryContentAs(expected);
    assertThat(joined.resolve("pairs.bin")).hasSameBinaryContentAs(expected);
    assertThat(tables.root().resolve("scratch")).isEmptyDirectory();
  }

  @Test
  void countsBeyondTheRangeOfAnIntAreExact() throws IOException {
    AlignedCorpus corpus = AlignedCorpora.of("a", "x", "0-0", "a", "x", "0-0", "a", "y", "0-0");
    TableInput input = TableInput.of(List.of(corpus), new Tables.Consistent(1, 3_000_000_001.0));
    PhrasePair pair = Tables.pairs(tables.stored(input)).get("a ||| x");

    assertThat(pair.count()).isEqualTo(6_000_000_002.0);
    assertThat(pair.sourceCount()).isEqualTo(9_000_000_003.0);
  }

  @Test
  void eachOfSeveralAlignmentsCountsItsShare() throws IOException {
    AlignedCorpus straight = AlignedCorpora.of("a b", "x y", "0-0 1-1");
    AlignedCorpus crossed = AlignedCorpora.of("a b", "x y", "0-1 1-0");
    Map<String, PhrasePair> pairs =
        Tables.pairs(tables.stored(Tables.input(2, straight, crossed, crossed)));

    assertThat(pairs.get("a ||| x").count()).isEqualTo(1f / 3);
    assertThat(pairs.get("a b ||| x y").count()).isEqualTo(1);
    assertThat(pairs.get("a b ||| x y").links()).hasToString("0-1 1-0");
  }

  @Test
  void aCorpusWithoutLinksGivesAnEmptyTable() throws IOException {
    PhraseTable table = tables.stored(Tables.input(7, AlignedCorpora.of("a", "x", "", "", "", "")));

    assertThat(Tables.pairs(table)).isEmpty();
    assertThat(Tables.lookup(table, "a")).isEmpty();
  }

  @Test
  void aPrebuiltTableIsCheckedAndCopied() throws IOException {
    Path built =
        tables.build(tables.stored(1, 1000), Tables.input(1, AlignedCorpora.of("a", "x", "0-0")));
    Path empty = tables.newFolder();

    assertThat(Tables.pairs(prebuilt(built))).containsOnlyKeys("a ||| x");
    assertThatThrownBy(() -> prebuilt(empty))
        .hasMessageContainingAll(empty.toString(), "no such file");

    byte[] bytes = Files.readAllBytes(built.resolve("pairs.bin"));
    bytes[bytes.length / 4] ^= 1;
    Files.write(empty.resolve("pairs.bin"), bytes);
    assertThatThrownBy(() -> prebuilt(empty)).hasMessageContaining("is damaged");
  }

  @Test
  void anExtractorsMistakeNamesItAndTheSentence() {
    AlignedCorpus corpus = AlignedCorpora.of("a", "x", "", "a", "x", "0-0");
    TableInput input = TableInput.of(List.of(corpus), new Tables.Consistent(1, Double.NaN));

    assertThatThrownBy(() -> tables.stored(input))
        .hasMessageContainingAll("Consistent", "sentence pair 2", "NaN");
  }

  private PhraseTable prebuilt(Path folder) throws IOException {
    return tables.open(
        new PrebuiltTableStore(new PrebuiltTableStore.Settings(folder.resolve("pairs.bin"), 20)),
        TableInput.none());
  }

  private static void assertCounts(PhrasePair pair, SlowTable slow) {
    List<Integer> ofSource = slow.counts(key -> key.startsWith(pair.source() + " |||"));
    List<Integer> ofTarget = slow.counts(key -> key.endsWith("||| " + pair.target()));
    assertThat(pair.count()).isEqualTo(slow.pairs.get(pair.toString()).size());
    assertThat(pair.sourceCount()).isEqualTo(ofSource.stream().mapToInt(count -> count).sum());
    assertThat(pair.targetCount()).isEqualTo(ofTarget.stream().mapToInt(count -> count).sum());
    assertThat(pair.sourceDiversity()).isEqualTo(ofSource.size());
    assertThat(pair.targetDiversity()).isEqualTo(ofTarget.size());
  }

  private static void assertOrientations(Map<String, PhrasePair> pairs, SlowTable slow) {
    TableStatistics statistics = pairs.values().iterator().next().statistics();
    for (Evidence evidence : Evidence.values()) {
      for (Neighbour neighbour : Neighbour.values()) {
        List<Orientation> all = new ArrayList<>();
        for (PhrasePair pair : pairs.values()) {
          List<Orientation> seen =
              slow.pairs.get(pair.toString()).stream()
                  .map(occurrence -> occurrence.orientation(evidence, neighbour))
                  .toList();
          all.addAll(seen);
          for (Orientation orientation : Orientation.values()) {
            assertThat(pair.orientationCount(evidence, neighbour, orientation))
                .as("%s: %s %s %s", pair, evidence, neighbour, orientation)
                .isEqualTo(Collections.frequency(seen, orientation));
          }
        }
        for (Orientation orientation : Orientation.values()) {
          assertThat(statistics.orientationCount(evidence, neighbour, orientation))
              .isEqualTo(Collections.frequency(all, orientation));
        }
      }
    }
  }
}
