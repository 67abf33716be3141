package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.smt.score.ScoreColumn;
import org.phraselab.testsupport.SharedData;

class ExtractCommandTest {
  @TempDir Path folder;

  @Test
  void writesTheTablesThatMosesWrites() throws IOException {
    extract(
            firstLines("data/multi30k/train.de"),
            firstLines("data/multi30k/train.en"),
            firstLines("reference/links/grow-diag-final-and"))
        .succeeded();

    for (String name : List.of("phrase-table.gz", "reordering-table.gz")) {
      List<String> expected = SharedData.lines("reference/tables/" + name);
      List<String> written = table(name);
      assertThat(written).hasSameSizeAs(expected);
      for (int line = 0; line < expected.size(); line++) {
        if (!agree(fields(written.get(line)), fields(expected.get(line)))) {
          assertThat(written.get(line)).isEqualTo(expected.get(line));
        }
      }
    }
  }

  @Test
  void escapesOnlyBarsAndBrackets() throws IOException {
    extract("|||\n[x]\n<s>\nNULL\n", "a|b\n&apos;s\n<unk>\n=1+1\n", "0-0\n".repeat(4)).succeeded();

    assertThat(table("phrase-table.gz"))
        .allMatch(line -> line.endsWith(" ||| 1 1 1 1 ||| 0-0 ||| 1 1 1"))
        .map(line -> line.substring(0, line.indexOf(" ||| 1")))
        .containsExactly(
            "&#124;&#124;&#124; ||| a&#124;b",
            "&#91;x&#93; ||| &apos;s",
            "<s> ||| <unk>",
            "NULL ||| =1+1");
  }

  @Test
  void leavesOutEmptyAndOverlongPairsWithANotice() throws IOException {
    Outcome outcome =
        extract("a\n\n" + "b ".repeat(3000), "x\ny\n" + "z ".repeat(3000), "0-0\n\n2999-2999");

    assertThat(outcome.succeeded().err()).contains("an empty side", "max-length");
    assertThat(table("reordering-table.gz")).containsExactly("a ||| x ||| 0.6 0.2 0.2 0.6 0.2 0.2");
  }

  @Test
  void settingsChooseTheExtractorThePrunersAndTheScores() throws IOException {
    extract(
            "a b\na b\na\n",
            "x y\nx y\nz\n",
            "0-0 1-1\n0-0 1-1\n0-0\n",
            "--set=extractor.max-length=1",
            "--set=phrase-table.pruners=[{ type = probability, min-forward = 0.5 }]",
            "--set=features { lex = null, rare { type = rare-pair, max-count = 2 } }",
            "--set=reordering.pseudo-count=1")
        .succeeded();

    assertThat(table("phrase-table.gz"))
        .containsExactly(
            "a ||| x ||| 1 0.666667 1 2.71828 ||| 0-0 ||| 2 3 2",
            "b ||| y ||| 1 1 1 2.71828 ||| 0-0 ||| 2 2 2");
    assertThat(table("reordering-table.gz"))
        .allMatch(line -> line.endsWith("0.6 0.2 0.2 0.6 0.2 0.2"));
  }

  @Test
  void theBinaryTableComesWithAColumnForEachFeature() throws IOException {
    extract("a\na\n", "x\ny\n", "0-0\n0-0\n", "--format=phraselab").succeeded();

    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("pairs.bin", "phi.scores", "lex.scores");
    assertThat((double) ScoreColumn.open(folder.resolve("out/phi.scores")).get(1, 0))
        .isCloseTo(Math.log(0.5), within(1e-6));
  }

  @Test
  void textWithoutLinksGivesEmptyTablesAndANotice() throws IOException {
    assertThat(extract("a\n", "x\n", "\n").succeeded().err()).contains("is empty");
    assertThat(folder.resolve("out/phrase-table.gz")).isNotEmptyFile();
  }

  @Test
  void mistakesAreRefusedAndLeaveNoTable() throws IOException {
    extract("a\nb\n", "x\ny\n", "0-0\n0-1\n").refused("links", "line 2");
    extract("a\nb\n", "x\n", "0-0\n").refused("source", "target");
    extract("a\nb\n", "x\ny\n", "0-0\n").refused("links");
    extract("a\n\n", "\nx\n", "\n\n").refused("No pair");
    extract("a\n", "x\n", "0-0\n", "--format=text").refused("moses or phraselab");
    extract("a\n", "x\n", "0-0\n", "--set=extractor.max-lenght=3").refused("max-length");
    extract("a\n", "x\n", "0-0\n", "--set=features.d.type=distance-reordering")
        .refused("cannot hold");
    extract("a\n", "x\n", "0-0\n", "--set=phrase-table.type=suffix-array").refused("on demand");

    assertThat(folder.resolve("out/phrase-table.gz")).doesNotExist();
  }

  /** Whether two lines have the same phrases, links and counts, and scores within 0.2%. */
  private static boolean agree(List<String> ours, List<String> theirs) {
    List<String> scores = Tokens.split(ours.get(2));
    List<String> expected = Tokens.split(theirs.get(2));
    boolean same = scores.size() == expected.size();
    for (int i = 0; same && i < scores.size(); i++) {
      same =
          Math.abs(Double.parseDouble(scores.get(i)) / Double.parseDouble(expected.get(i)) - 1)
              < 0.002;
    }
    for (int field = 0; field < ours.size(); field++) {
      same &=
          field == 2
              || Tokens.split(ours.get(field)).stream()
                  .sorted()
                  .toList()
                  .equals(Tokens.split(theirs.get(field)).stream().sorted().toList());
    }
    return same && ours.subList(0, 2).equals(theirs.subList(0, 2));
  }

  private static List<String> fields(String line) {
    return List.of(line.split(" \\|\\|\\| ", -1));
  }

  private static String firstLines(String file) {
    return String.join("\n", SharedData.lines(file).subList(0, 2000));
  }

  private List<String> table(String name) throws IOException {
    return TextReader.standard().readAll(folder.resolve("out").resolve(name));
  }

  private Outcome extract(String source, String target, String links, String... more)
      throws IOException {
    List<Object> call = new ArrayList<>(List.of("extract", "--output", folder.resolve("out")));
    call.addAll(List.of("--source", Files.writeString(folder.resolve("source"), source)));
    call.addAll(List.of("--target", Files.writeString(folder.resolve("target"), target)));
    call.addAll(List.of("--links", Files.writeString(folder.resolve("links"), links)));
    for (String flag : more) {
      call.addAll(List.of(flag.split("=", 2)));
    }
    return InProcess.run(call.toArray());
  }
}
