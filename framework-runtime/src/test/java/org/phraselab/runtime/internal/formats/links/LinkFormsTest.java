package org.phraselab.runtime.internal.formats.links;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;
import org.phraselab.api.align.GoldAlignment;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.TextReader;

class LinkFormsTest {
  private static final ParallelCorpus CORPUS =
      new ParallelCorpus(
          Corpus.of(List.of("a b c", "d", "e f")), Corpus.of(List.of("x y z", "w", "u v")));
  private static final String PLAIN = "0-1 1-2 2-0\n\n1-0\n";
  private static final String GIZA =
      """
      # Sentence pair (1) source length 3 target length 3 alignment score : 1.2e-05
      x y z
      NULL ({ }) a ({ 2 }) b ({ 3 }) c ({ 1 })
      # Sentence pair (2) source length 1 target length 1 alignment score : 0.1
      w
      NULL ({ 1 }) d ({ })
      # Sentence pair (3) source length 2 target length 2 alignment score : 0.1
      u v
      NULL ({ 2 }) e ({ }) f ({ 1 })
      """;
  private static final String GIZA_REVERSE =
      """
      # Sentence pair (1) source length 3 target length 3 alignment score : 1.2e-05
      a b c
      NULL ({ }) x ({ 3 }) y ({ 1 }) z ({ 2 })
      # Sentence pair (2) source length 1 target length 1 alignment score : 0.1
      d
      NULL ({ 1 }) w ({ })
      # Sentence pair (3) source length 2 target length 2 alignment score : 0.1
      e f
      NULL ({ 1 }) u ({ 2 }) v ({ })
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0-1:0.93 1-2:1 2-0:1e-3\n\n1-0:.5\n",
        "0?1 1p2 2-0-P\n\n1-0\n\n",
        "0003 2 1 P 0.4\n0001 1 2 S\n0001\t2\t3\n\n0001 3 1 S 1\n0003 0 2 S\n0003 1 0 S\n",
        GIZA,
        GIZA_REVERSE
      })
  void everyFormGivesTheSameLinks(String text) throws IOException {
    assertThat(text(LinksText.read(lines(text), CORPUS, folder.resolve("links")))).isEqualTo(PLAIN);
  }

  @ParameterizedTest
  @ValueSource(strings = {GIZA, GIZA_REVERSE})
  void aReverseRunOfGizaIsTurnedRoundWithoutACorpus(String reverse) throws IOException {
    LinksText.Directions links = LinksText.read(lines(GIZA), lines(reverse), folder);
    assertThat(List.of(text(links.forward()), text(links.reverse()))).containsOnly(PLAIN);
  }

  @Test
  void damageNamesTheLine() {
    refused(GIZA.replace("pair (3)", "pair (5)"), "line 7: pair 5 follows pair 2");
    refused(GIZA.replace("b ({ 3 })", "b ({ 4 })"), "line 3: '4' is not a position");
    refused(GIZA.replace("c ({ 1 })", "c ({ 1"), "line 3: expected GIZA++'s links");
    refused(GIZA.substring(0, GIZA.indexOf("u v")), "line 7: the file ends within pair 3");
    refused("1 1 1\n0 1 1\n", "line 2: '0 1 1' is not a link");
    refused("1 1 1\n3 3 1 S\n", "line 2: the link 2-0 lies outside");
    refused("0-0:high\n\n\n", "line 1: '0-0:high' is not a link");
    refused("1-1 3-3\n\n\n", "would fit if they counted from 1");
  }

  @Test
  void goldLinksKeepSureAndPossibleApart() throws IOException {
    for (String text : List.of("0-1 1?2\n", "0-1:0.9 1p2:0.4\n", "01 1 2 S\n01 2 3 P\n")) {
      GoldAlignment gold = gold(text, Optional.empty());
      assertThat(gold.sure(0)).hasToString("0-1");
      assertThat(gold.possible(0)).hasToString("0-1 1-2");
    }
  }

  @Test
  void manyGoldLinksWithoutAZeroNeedAStatement() throws IOException {
    String text = "1-1 2-3\n".repeat(10);
    assertThatThrownBy(() -> gold(text, Optional.empty())).hasMessageContaining("gold-from = 1");
    assertThat(gold(text, Optional.of(1)).sure(9)).hasToString("0-0 1-2");
    assertThat(gold(text, Optional.of(0)).sure(9)).hasToString("1-1 2-3");
    assertThatThrownBy(() -> gold("1-1\n0-1\n", Optional.of(1))).hasMessageContaining("line 2");
  }

  @Test
  void goldLinksThatFitOnlyAnotherWayAreToldWhich() {
    ParallelCorpus corpus = new ParallelCorpus(Corpus.of(List.of("a")), Corpus.of(List.of("x y")));
    assertThatThrownBy(() -> gold("1-0\n", Optional.empty()).check(corpus))
        .hasMessageContaining("add gold-swapped = true");
    assertThatThrownBy(() -> gold("1-2\n", Optional.empty()).check(corpus))
        .hasMessageContaining("use gold-from = 1");
  }

  private void refused(String text, String problem) {
    assertThatThrownBy(() -> LinksText.read(lines(text), CORPUS, folder.resolve("refused")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(problem);
  }

  private static GoldAlignment gold(String text, Optional<Integer> from) throws IOException {
    return GoldAlignment.read(lines(text), new GoldAlignment.Reading("gold", from, false));
  }

  private static String text(Alignment links) throws IOException {
    StringBuilder text = new StringBuilder();
    LinksText.write(links, text);
    return text.toString();
  }

  private static Lines lines(String text) throws IOException {
    return TextReader.standard().open(new ByteArrayInputStream(text.getBytes(UTF_8)), "input");
  }
}
