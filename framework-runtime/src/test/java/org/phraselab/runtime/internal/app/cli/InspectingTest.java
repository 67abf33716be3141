package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.lab.records.RecordStore;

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
  void lookupGivesTranslationsBestFirstWithTheirTrainingSentences() throws IOException {
    Path page = tiny.file("lookup.html");

    JsonNode found =
        new ObjectMapper()
            .readTree(
                tiny.call("lookup", "--run", "tiny", "Hund", "--json", "--html", page)
                    .succeeded()
                    .out());

    JsonNode best = found.at("/translations/0");
    assertThat(best.get("target").asText()).isEqualTo("dog");
    assertThat(best.get("count").asDouble()).isPositive();
    assertThat(best.at("/scores/phi.forward").asDouble()).isNegative();
    assertThat(best.at("/sentences/0/target").asText()).isEqualTo("<blink> dog");
    assertThat(page).content().contains("&lt;blink&gt; <mark>dog</mark>").doesNotContain("<blink");
    assertThat(tiny.call("lookup", "--run", "tiny", "Xyz").succeeded().out())
        .contains("No phrase table has");
  }

  @Test
  void explainDrawsTheDerivationAndItsRivals() throws IOException {
    Path page = tiny.file("explain.html");
    String sentence = "<blink> " + Files.readAllLines(tiny.file("test.de")).get(0);

    String text = tiny.call("explain", "--run", "tiny", sentence, "--html", page).succeeded().out();

    assertThat(text).isEqualTo(tiny.call("explain", "--run", "tiny", sentence).out());
    assertThat(page)
        .content()
        .contains("&lt;blink&gt;", "share of the model score", "Loses on ")
        .doesNotContain("<blink");
  }

  @Test
  void exportedLinksAreThoseOfTheTrainingTextAlsoWithoutTheCache() throws IOException {
    tiny.call("export", "tiny", "--format", "links", "--output", tiny.file("cached")).succeeded();
    Path record = new RecordStore(tiny.workspace()).resolveOne("tiny").folder();
    InProcess.run(
            "export",
            record,
            "--format",
            "links",
            "--output",
            tiny.file("again"),
            "--workspace",
            tiny.file("empty"))
        .succeeded();

    assertThat(tiny.file("cached/source")).hasSameTextualContentAs(tiny.file("train.de"));
    assertThat(tiny.file("cached/target")).hasSameTextualContentAs(tiny.file("train.en"));
    assertThat(Files.readAllLines(tiny.file("cached/links")))
        .hasSize(120)
        .first()
        .isEqualTo("0-0 1-1");
    assertThat(tiny.file("again/links")).hasSameTextualContentAs(tiny.file("cached/links"));
  }

  @Test
  void tokenizeGoesThereAndBack() {
    String tokens = InProcess.pipe("Hello, world!\n\n", "tokenize").succeeded().out();

    assertThat(tokens).isEqualTo("Hello , world !\n\n");
    assertThat(InProcess.pipe(tokens, "tokenize", "--reverse").out())
        .isEqualTo("Hello, world!\n\n");
    assertThat(
            InProcess.pipe("a,  b\n", "tokenize", "--run", "tiny", "--workspace", tiny.workspace())
                .out())
        .as("the run splits only at spaces")
        .isEqualTo("a, b\n");
    InProcess.pipe("", "tokenize", "--side", "left").refused("source", "target");
  }

  @ParameterizedTest
  @CsvSource({"source, Er möchte einen Hut tragen.", "target, He would like to wear a hat."})
  void aSystemsSubwordsAndLetterCaseComeBack(String side, String line) {
    String text =
        "text { tokenizer.type = unicode, caser.type = truecase, source-rewriters = [{ type = bpe, merges = 50 }], target-rewriters = [{ type = bpe, merges = 50 }] }";
    List<Object> call =
        List.of(
            "tokenize",
            "--run",
            "tiny",
            "--side",
            side,
            "--set",
            text,
            "--workspace",
            tiny.workspace());

    String tokens = InProcess.pipe(line, call.toArray()).succeeded().out();

    assertThat(tokens).matches("(?s)[eh].*").contains("@@ ");
    assertThat(
            InProcess.pipe(tokens, Stream.concat(call.stream(), Stream.of("--reverse")).toArray())
                .lines())
        .containsExactly(line);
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
