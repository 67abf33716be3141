package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.TinyExperiment;

/** Of {@code translate} and {@code explain}, which share one recorded run. */
class TranslateCommandTest {
  @TempDir static Path folder;
  private static TinyExperiment tiny;
  private static List<String> recorded;
  private static String sentence;

  @BeforeAll
  static void runTheExperiment() throws IOException {
    tiny = new TinyExperiment(folder);
    recorded = tiny.run().get(0).translations();
    sentence = Files.readAllLines(tiny.file("train.de")).get(0);
  }

  private static Outcome translate(String input, Object... flags) {
    Stream<Object> call = Stream.of("translate", "--run", "tiny", "--workspace", tiny.workspace());
    return InProcess.pipe(input, Stream.concat(call, Stream.of(flags)).toArray());
  }

  private static JsonNode explain(String reference) throws IOException {
    Outcome outcome =
        tiny.call("explain", "--run", "tiny", "--json", "--reference", reference, sentence);
    return new ObjectMapper().readTree(outcome.succeeded().out());
  }

  @Test
  void givesTheRunsOwnTranslationsAtAnyThreadCount() throws IOException {
    String source = Files.readString(tiny.file("test.de"));
    for (int threads : new int[] {1, 3}) {
      assertThat(translate(source, "--threads", threads).succeeded().lines()).isEqualTo(recorded);
    }
  }

  @Test
  void everyLineGetsOneLineAndUnknownWordsAreCopied() {
    List<String> lines =
        translate("\n<s> ||| [x]\n" + "zzz ".repeat(1000), "--set", "search.distortion-limit=0")
            .succeeded()
            .lines();
    assertThat(lines).containsExactly("", "<s> ||| [x]", "zzz ".repeat(1000).strip());
  }

  @Test
  void theListAndTheScoresAgreeWithTheOutput() throws IOException {
    Path list = tiny.file("list");
    Path scores = tiny.file("scores");
    String best =
        translate(sentence + "\n|||\n", "--n-best", 4, list, "--scores", scores)
            .succeeded()
            .lines()
            .get(0);
    List<String> entries = Files.readAllLines(list);
    assertThat(entries).hasSize(5).allMatch(entry -> entry.split(" \\|\\|\\| ", -1).length == 4);
    assertThat(entries.get(0))
        .startsWith("0 ||| " + best + " ||| distance= ")
        .endsWith(" ||| " + Files.readAllLines(scores).get(0));
    assertThat(entries.get(4)).startsWith("1 ||| &#124;&#124;&#124; ||| ");
  }

  @Test
  void printsSegmentsLinksGraphsAndProofs() throws IOException {
    Path graph = tiny.file("graph");
    Path proofs = tiny.file("proofs");
    assertThat(translate("zzz\n", "--segments", "--links").succeeded().lines())
        .containsExactly("zzz |0-0| ||| 0-0");
    String[] linked =
        translate(sentence, "--links").succeeded().lines().get(0).split(" \\|\\|\\| ", -1);
    assertThat(
            Links.parse(linked[1])
                .fits(Tokens.split(sentence).size(), Tokens.split(linked[0]).size()))
        .isTrue();
    translate("zzz\n", "--search-graph", graph, "--proofs", proofs, "--set", "search.type=a-star")
        .succeeded();
    assertThat(graph).content().startsWith("0 ||| 0 1 ||| 0-0 ||| zzz ||| -");
    assertThat(proofs).hasContent("optimal");
  }

  @Test
  void mistakesAreRefusedAndEarlierLinesAreKept() {
    tiny.call("translate").refused("--run", "--model", "--moses-ini");
    translate("a\n", "--n-best", "many", tiny.file("unwritten")).refused("--n-best", "limit");
    Outcome tooLong = translate("zzz\n" + "a ".repeat(10_001), "--scores", tiny.file("unwritten"));
    assertThat(tooLong.exitCode()).isEqualTo(2);
    assertThat(tooLong.err()).contains("line 2", "10000");
    assertThat(tooLong.lines()).containsExactly("zzz");
    assertThat(tiny.file("unwritten")).doesNotExist();
  }

  @Test
  void explainsSharesAndPhrasesThatSumToTheModelScore() throws IOException {
    JsonNode translation = explain("anything").get("translation");
    double score = translation.get("modelScore").asDouble();
    for (String part : List.of("share", "score")) {
      assertThat(translation.findValues(part).stream().mapToDouble(JsonNode::asDouble).sum())
          .isCloseTo(score, within(1e-9));
    }
    assertThat(tiny.call("explain", "--run", "tiny", sentence).succeeded().out())
        .contains("phi.forward", "model score");
  }

  @Test
  void explainsWhyAReferenceWasNotChosen() throws IOException {
    Path list = tiny.file("two");
    String best = translate(sentence, "--n-best", 2, list).succeeded().lines().get(0);
    String second = Files.readAllLines(list).get(1).split(" \\|\\|\\| ", -1)[1];
    assertThat(explain(best).get("verdict").asText()).isEqualTo("correct");
    assertThat(explain(second).get("verdict").asText()).isEqualTo("model-error");
    assertThat(
            tiny.call("explain", "--run", "tiny", "--reference", best + " unheard-of", sentence)
                .succeeded()
                .out())
        .contains("unreachable. No option covers: unheard-of");
  }
}
