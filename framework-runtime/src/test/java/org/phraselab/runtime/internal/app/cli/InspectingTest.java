package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.TinyExperiment;

/** The commands that show the insides of a system, on one small run. */
class InspectingTest {
  @TempDir static Path folder;
  private static TinyExperiment tiny;

  @BeforeAll
  static void runOnce() throws IOException {
    tiny = new TinyExperiment(folder, "tuner = none", "corpus.test.labels.genre = test.genre");
    tiny.changeFirstLine("train.de", "<blink> Hund");
    tiny.changeFirstLine("train.en", "<blink> dog");
    Files.writeString(tiny.file("test.genre"), "news\n".repeat(4) + "<blink>\n".repeat(3));
    tiny.run();
  }

  @Test
  void theReportHasTheTrainingFrequenciesAndTheLabels() throws IOException {
    tiny.call("report", "--output", tiny.file("report.html")).succeeded();

    assertThat(tiny.file("report.html"))
        .content()
        .contains("by training frequency", ">unknown", "bleu on test by genre")
        .contains("news (too few to judge)", "&lt;blink&gt; (too few to judge)")
        .doesNotContain("<blink");
  }

  @Test
  void alignDrawsGridsWithGoldLinksAndPosteriors() throws IOException {
    Path gold = Files.writeString(tiny.file("gold"), "0-0 0?1 1-0\n");
    Path page = tiny.file("links.html");

    Outcome outcome =
        tiny.call(
                "align",
                "--source",
                tiny.file("train.de"),
                "--target",
                tiny.file("train.en"),
                "--gold",
                gold,
                "--html",
                page,
                "--html-pairs",
                3,
                "--quiet")
            .succeeded();

    assertThat(outcome.lines()).hasSize(120).first().isEqualTo("0-0 1-1");
    assertThat(outcome.err()).as("a result, which --quiet keeps").contains("AER 50.00");
    assertThat(page)
        .content()
        .contains("The first 3 of 120", "Pair 1: 1 of 2 links wrong, 1 of 2 sure links missed")
        .contains("&lt;blink&gt;", "<title>1-1: ", "Pair 3<")
        .doesNotContain("<blink", "Pair 4");
  }
}
