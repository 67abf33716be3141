package org.phraselab.runtime.internal.lab.systems.moses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
  void theModelIsConvertedOnceAndAgainAfterAnEdit() throws IOException {
    Path ini = write("moses.ini", TABLES + EITHER);
    Object[] call = {"translate", "--workspace", folder.resolve("workspace"), "--moses-ini", ini};

    assertThat(InProcess.pipe("a", call).succeeded().err()).contains("convert");
    assertThat(InProcess.pipe("a", call).succeeded().err()).doesNotContain("convert");
    write("two", "a ||| edited ||| 1 1\n");
    assertThat(InProcess.pipe("a", call).succeeded().lines()).containsExactly("edited");
  }
}
