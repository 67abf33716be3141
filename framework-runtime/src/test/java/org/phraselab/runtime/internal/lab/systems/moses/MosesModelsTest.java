package org.phraselab.runtime.internal.lab.systems.moses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.runtime.InProcess;

/** Tiny models whose scores can be worked out by hand. */
class MosesModelsTest {
  private static final String TABLES =
      """
      [feature]
      UnknownWordPenalty
      PhraseDictionaryMemory name=One num-features=1 path=one
      PhraseDictionaryMemory name=Two num-features=2 path=two
      [weight]
      UnknownWordPenalty0= 0.5
      One= 1
      Two= 1 2
      [distortion-limit]
      0
      """;
  private static final String EITHER = "[mapping]\n0 T 0\n1 T 1\n";

  @TempDir Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    write("one", "a ||| x ||| 0.5\na ||| y ||| 0.25\n&#124; ||| &#91; ||| 1\n");
    write("two", "a ||| y ||| 0.9 1\nb ||| z ||| 0.5 0.5\nb b ||| long ||| 1 1\n");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void assertTranslates(String ini, String source, String target, double score)
      throws IOException {
    Translated found =
        Translated.byPhraselab(source, folder, "--moses-ini", write("moses.ini", ini));

    assertThat(found.lines()).containsExactly(target);
    assertThat(found.scores().get(0)).isCloseTo(score, within(1e-3));
  }

  @Test
  void eitherPathMayTranslateUnderItsOwnWeights() throws IOException {
    assertTranslates(TABLES + EITHER, "a b new", "y z new", Math.log(0.9 * 0.125) - 50);
  }

  @Test
  void tablesOfOnePathMustAllHoldThePair() throws IOException {
    assertTranslates(TABLES + "[mapping]\nT 0\nT 1\n", "a b", "y b", Math.log(0.25 * 0.9) - 50);
  }

  @Test
  void aBackoffPathServesOnlyShortPhrasesThatTheFirstLacks() throws IOException {
    String ini = TABLES + EITHER + "[decoding-graph-backoff]\n0\n1\n";

    assertTranslates(ini, "a b b", "x z z", Math.log(0.5 * 0.125 * 0.125));
  }

  @Test
  void aReorderingTableServesTablesOfDifferentWidths() throws IOException {
    write("order", "a ||| 0.5 0.5\nb ||| 0.2 0.8\n");
    String reordering =
        """
        [feature]
        LexicalReordering name=Order num-features=2 type=wbe-monotonicity-backward-f path=order
        [weight]
        Order= 1 1
        [decoding-graph-backoff]
        0
        7
        """;

    assertTranslates(TABLES + EITHER + reordering, "a b", "x z", Math.log(0.5 * 0.125 * 0.5 * 0.2));
  }

  @Test
  void wordsStayAsWrittenUnlessTheFileAsksForPlainText() throws IOException {
    assertTranslates(TABLES + EITHER, "&#124; |", "&#91; |", -50);
    assertTranslates("# phraselab: plain text\n" + TABLES + EITHER, "| [b]", "[ [b]", -50);
  }

  @Test
  void anNBestListLeavesOutWhatMosesDoesNotTuneAndWarnsOfItsLabels() throws IOException {
    String ini =
        TABLES
            .replace("path=one", "path=one tuneable=false")
            .replace("path=two", "path=two tuneable-components=0,1")
            .replace("Two", "my_two");
    Path list = folder.resolve("list");
    Object[] call = {
      "translate",
      "--workspace",
      folder.resolve("workspace"),
      "--n-best",
      1,
      list,
      "--moses-ini",
      write("moses.ini", ini + EITHER)
    };

    assertThat(InProcess.pipe("a", call).succeeded().err())
        .contains("labels in an n-best list: my_two");
    assertThat(list).content().startsWith("0 ||| y ||| my_two= 0 ||| ");
  }

  @Test
  void aSpaceStaysWithinAWordThatATableHas() throws IOException {
    write("one", "1\u00a0km ||| x\u3000y ||| 0.5\n");
    assertTranslates(TABLES + EITHER, "1\u00a0km a\u00a0a", "x\u3000y y y", Math.log(0.5 * 0.81));
  }

  @Test
  void anEmptyTargetDropsItsSource() throws IOException {
    write("one", "c ||| x ||| 0.5\nuh |||  ||| 0.25\n");
    write("lm", "\\data\\\nngram 1=4\n\\1-grams:\n-1 <s>\n-1 </s>\n-1 <unk>\n-1 x\n\\end\\\n");
    String model = "[feature]\nKENLM path=lm\nWordPenalty\n[weight]\nKENLM0= 1\nWordPenalty0= 1\n";
    assertTranslates(TABLES + EITHER + model, "uh c uh", "x", Math.log(0.5 / 16 / 100) - 1);
  }

  @Test
  void sparseWeightsAreReadFromTheFileAndFromTheSection() throws IOException {
    write("one", "a c ||| x.y z ||| 1 ||| 0-0\n# ||| = ||| 1 ||| 0-0\n");
    write("listed", "other\n");
    write("sparse", "# tuned\nWT_a~x.y 1\nWT_#~= 2\nSWD_c 100\nGone_word 5\n");
    String sparse =
        """
        [feature]
        WordTranslationFeature name=WT simple=1 source-context=0 input-factor=0 output-factor=0
        SourceWordDeletionFeature name=SWD factor=0
        TargetWordInsertionFeature name=TWI factor=0 path=listed
        [weight]
        SWD_c= 4
        TWI_OTHER= 8
        [weight-file]
        sparse
        """;
    assertTranslates(TABLES + EITHER + sparse, "a c #", "x.y z =", 1 + 2 + 4 + 8);
  }

  @ParameterizedTest
  @CsvSource({
    "[search-algorithm];1;[beam-threshold];0.1, [beam-threshold] has no effect",
    "[decoding-graph-backoff];0;1, as Moses' manual has it",
    "[search-algorithm];1;[stack];0;[beam-threshold];0;[cube-pruning-diversity];0, ''",
    "[stack];0;[cube-pruning-diversity];3;[mbr-scale];2;[stack-diversity];0;[n-best-list], ''"
  })
  void onlyADifferenceFromMosesGetsANotice(String sections, String notice) throws IOException {
    Path ini = write("moses.ini", TABLES + EITHER + sections.replace(';', '\n'));
    Object[] call = {"translate", "--workspace", folder.resolve("workspace"), "--moses-ini", ini};
    String messages = InProcess.pipe("a", call).succeeded().err();
    assertThat(messages).contains(notice);
    assertThat(messages.contains("notice:")).isEqualTo(!notice.isEmpty());
  }

  @Test
  void theModelIsConvertedOnceAndAgainAfterAnEdit() throws IOException {
    Path ini = write("moses.ini", TABLES + EITHER);
    Object[] call = {"translate", "--workspace", folder.resolve("workspace"), "--moses-ini", ini};

    assertThat(InProcess.pipe("a", call).succeeded().err()).contains("convert");
    assertThat(InProcess.pipe("a", call).succeeded().err()).doesNotContain("convert");
    write("two", "a ||| edited ||| 1 1\n");
    assertThat(InProcess.pipe("a", call).succeeded().lines()).containsExactly("edited");
  }
}
