package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.testsupport.SharedData;

class SymmetrizeCommandTest {
  @TempDir Path folder;

  @Test
  void theDefaultEqualsAtools() throws IOException {
    Path links = SharedData.path("reference/links");
    assertThat(
            InProcess.run(
                    "symmetrize",
                    "--forward",
                    links.resolve("forward"),
                    "--reverse",
                    links.resolve("reverse"))
                .out())
        .isEqualTo(Files.readString(links.resolve("grow-diag-final-and")));
  }

  @Test
  void emptyLinesStayAndLinksAreSorted() throws IOException {
    assertThat(union("1-1  0-0\r\n\n", "0-0\t2-1\n\n").out()).isEqualTo("0-0 1-1 2-1\n\n");
  }

  @Test
  void errorsNameFileAndLine() throws IOException {
    union("0-0\n0-x\n", "0-0\n0-0\n").refused("forward, line 2", "'0-x' is not a link");
    union("0-0\n", "0-99999999999\n").refused("reverse, line 1");
    union("0-0\n0-0\n", "0-0\n").refused("forward has 2 lines", "reverse has 1");
  }

  @Test
  void goldLinksFromOneOrSwappedGiveNoWrongRateInSilence() throws IOException {
    assertThat(scored("1-2 2-3\n", "--gold-from", "1").err())
        .contains("AER 0.00")
        .doesNotContain("notice");
    assertThat(scored("1-2 2-3\n", "--gold-from", "0").err()).contains("AER 50.00");
    scored("1-2 2-3\n").refused("--gold-from 1");
    assertThat(scored("1-0 2-1\n").succeeded().err()).contains("AER 100.00", "add --gold-swapped");
    assertThat(scored("1-0 2-1\n", "--gold-swapped").err())
        .contains("AER 0.00")
        .doesNotContain("notice");
  }

  private Outcome scored(String goldLine, String... flags) throws IOException {
    Path links = Files.writeString(folder.resolve("links"), "0-1 1-2\n".repeat(10));
    Path gold = Files.writeString(folder.resolve("gold"), goldLine.repeat(10));
    List<Object> call =
        new ArrayList<>(
            List.of("symmetrize", "--forward", links, "--reverse", links, "--gold", gold));
    call.addAll(List.of(flags));
    return InProcess.run(call.toArray());
  }

  private Outcome union(String forward, String reverse) throws IOException {
    return InProcess.run(
        "symmetrize",
        "--type",
        "union",
        "--forward",
        Files.writeString(folder.resolve("forward"), forward),
        "--reverse",
        Files.writeString(folder.resolve("reverse"), reverse));
  }
}
