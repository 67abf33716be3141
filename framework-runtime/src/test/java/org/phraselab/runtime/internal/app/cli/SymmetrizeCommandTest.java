package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
