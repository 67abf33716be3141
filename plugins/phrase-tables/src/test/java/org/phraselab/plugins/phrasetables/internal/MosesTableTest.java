package org.phraselab.plugins.phrasetables.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.TableInput;
import org.phraselab.plugins.phrasetables.internal.moses.MosesTableStore;
import org.phraselab.plugins.phrasetables.internal.moses.MosesTableStore.Condition;
import org.phraselab.plugins.phrasetables.internal.moses.MosesTableStore.Reordering;
import org.phraselab.plugins.phrasetables.internal.moses.MosesTableStore.Table;
import org.phraselab.testsupport.PlainTextFiles;

class MosesTableTest {
  @TempDir Path root;

  @Test
  void readsUnsortedLinesWithOrWithoutLinksAndCounts() throws IOException {
    PhraseTable table =
        read(
            """
            a b ||| x y ||| 0.5 0 ||| 0-1 1-0 ||| 8 6 3 ||| ||| {{Property}}
            c|||z|||1 2.718282

            a b ||| x ||| 1e-50 0.25 ||| ||| 4 6
            a ||| ||| 1 1
            ||| x ||| 1 1
            """);
    Map<String, PhrasePair> pairs = Tables.pairs(table);
    PhrasePair full = pairs.get("a b ||| x y");

    assertThat(pairs).containsOnlyKeys("a b ||| x y", "a b ||| x", "c ||| z", "a ||| ");
    assertThat(Tables.lookup(table, "a b")).hasSize(2);
    assertThat(full.links()).hasToString("0-1 1-0");
    assertThat(List.of(full.targetCount(), full.sourceCount(), full.count()))
        .containsExactly(8.0, 6.0, 3.0);
    assertThat(full.givenScore(0)).isCloseTo(Math.log(0.5), within(1e-6));
    assertThat(full.givenScore(1)).isEqualTo(-100);
    assertThat(full.givenScore(2)).isNaN();
    assertThat(pairs.get("a b ||| x").givenScore(0)).isEqualTo(-100);
    assertThat(pairs.get("c ||| z").givenScore(1)).isCloseTo(1, within(1e-6));
  }

  @Test
  void joinsPhraseTablesAndReorderingTables() throws IOException {
    List<Table> tables =
        List.of(
            new Table(file("a ||| x ||| 1\na ||| y ||| 2\nb ||| x ||| 3\nc ||| x ||| 4"), 1),
            new Table(file("b ||| x ||| 5\na ||| y ||| 6\na ||| x ||| 7\nd ||| x ||| 8"), 1));
    List<Reordering> reordering =
        List.of(
            new Reordering(
                file("a ||| y ||| 20 20\na ||| y ||| 9 10\ne ||| e ||| 1 1"), 2, Condition.BOTH),
            new Reordering(file("a ||| 11"), 1, Condition.SOURCE));
    Map<String, PhrasePair> pairs = Tables.pairs(read(tables, reordering, true));

    assertThat(pairs).containsOnlyKeys("a ||| x", "a ||| y", "b ||| x");
    assertThat(scores(pairs.get("a ||| x"))).isEqualTo("1 7 - - 11");
    assertThat(scores(pairs.get("a ||| y"))).isEqualTo("2 6 9 10 11");
    assertThat(scores(pairs.get("b ||| x"))).isEqualTo("3 5 - - -");
  }

  @Test
  void aRepeatedPairStaysTwoOptions() throws IOException {
    assertThat(Tables.lookup(read("a ||| x ||| 1 1\na ||| x ||| 0.5 1"), "a")).hasSize(2);
  }

  @Test
  void unescapesOnlyBarsAndBrackets() throws IOException {
    String line = "&#124;&#124;&#124; &#91;x&#93; ||| &amp; &apos;s <s> [y] NULL";
    List<Table> tables = List.of(new Table(file(line + " ||| 1"), 1));

    assertThat(Tables.pairs(read(tables, List.of(), true)))
        .containsOnlyKeys("||| [x] ||| &amp; &apos;s <s> [y] NULL");
    assertThat(Tables.pairs(read(tables, List.of(), false))).containsOnlyKeys(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a ||| x; cut off",
        "a ||| x ||| 0.5; expected 2 scores",
        "a ||| x ||| 0.5 0,5; is not a score",
        "a ||| x ||| 0.5 -2.3; no logarithm",
        "a ||| x ||| 0.5 NaN; is not a score",
        "a ||| x ||| 0.5 1e999; is not a score",
        "a ||| x ||| 1 1 ||| 0-1; outside the pair",
        "a ||| x ||| 1 1 ||| 0-; is not a link",
        "a ||| x ||| 1 1 ||| 0-0 ||| 1 many; is not a count",
        "a|DET ||| x ||| 1 1; factors",
        "a [X][X] [X] ||| [X][X] x [X] ||| 1 1; hierarchical"
      })
  void aBadLineIsNamed(String line, String problem) {
    assertThatThrownBy(() -> read("b ||| y ||| 1 1\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(".txt, line 2", problem);
  }

  @Test
  void onlySpacesAndTabsSeparateWords() throws IOException {
    PhrasePair pair =
        Tables.pairs(read("1\u00a0km\tb ||| x\u3000y ||| 1 1")).values().iterator().next();

    assertThat(pair.source().words()).containsExactly("1\u00a0km", "b");
    assertThat(pair.target().words()).containsExactly("x\u3000y");
  }

  @Test
  void anEmptyFileIsRefused() {
    assertThatThrownBy(() -> read("\n")).hasMessageContaining("has no entries");
  }

  @Test
  void anyTextGivesATableOrAClearError() throws IOException {
    List<String> pieces =
        List.of(
            "|",
            " ||| ",
            " ",
            "\n",
            "-",
            "0",
            "9-9",
            "e",
            "99999999999",
            "[",
            "&#124;",
            "é",
            "\0",
            "");
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      StringBuilder text =
          new StringBuilder("a b ||| x y ||| 0.5 1e-3 ||| 0-0 1-1 ||| 3 2 1\nb ||| y ||| 1 1");
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        for (PhrasePair pair : Tables.pairs(read(text.toString())).values()) {
          assertThat(pair.links().fits(pair.source().size(), pair.target().size())).isTrue();
          assertThat(pair.givenScore(1)).isFinite();
        }
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(".txt");
        refused++;
      }
    }
    assertThat(refused).isBetween(15, 145);
  }

  private static String scores(PhrasePair pair) {
    return String.join(
        " ",
        IntStream.range(0, 5)
            .mapToDouble(pair::givenScore)
            .mapToObj(score -> Double.isNaN(score) ? "-" : "" + Math.round(Math.exp(score)))
            .toList());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(root, "table", ".txt"), text);
  }

  private PhraseTable read(String text) throws IOException {
    return read(List.of(new Table(file(text), 2)), List.of(), true);
  }

  private PhraseTable read(List<Table> files, List<Reordering> reordering, boolean unescape)
      throws IOException {
    Tables tables = new Tables(root);
    return tables.open(
        new MosesTableStore(
            new MosesTableStore.Settings(files, reordering, unescape, 20, 0, 0),
            new PlainTextFiles(),
            Workers.of(1),
            tables.scratch(1 << 20),
            Progress.silent()),
        TableInput.none());
  }
}
