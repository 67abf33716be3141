package org.phraselab.runtime.internal.smt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.lab.records.Curves;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/** Rescorers, batch metrics and trainers that see the dev set, through whole runs. */
class RescoringTest {
  /**
   * The word pairs that a translation shares with its reference, on a tiny scale; and a constant.
   */
  private static final String PEEKING =
      """
      BEGIN { FS = "\\t"; while ((getline < answers) > 0) right[$1] = " " $2 " " }
      { n = split($2, words, " "); shared = 0
        for (i = 1; i < n; i++) shared += index(right[$1], " " words[i] " " words[i + 1] " ") ? 1 : -1
        print shared "e-9", 7 }
      """;

  @TempDir static Path folder;
  private static TinyExperiment tiny;
  private static StoredRun rescored;
  private static StoredRun plain;

  @BeforeAll
  static void run() throws IOException {
    tiny =
        new TinyExperiment(
            folder,
            """
            rescorers.peek {
              type = command
              inputs { script = peek.awk, answers = answers }
              run = [awk, -v, "answers={answers}", -f, "{script}"]
            }
            rescoring.n-best = 30
            metrics += { type = command, name = source-length, run = [awk, "-F\\t", "{print length($1)}"] }
            diagnose.rescoring = true
            ablate = [peek]
            """);
    Files.writeString(tiny.file("peek.awk"), PEEKING);
    List<String> answers = new ArrayList<>();
    for (String set : List.of("dev", "test")) {
      List<String> targets = Files.readAllLines(tiny.file(set + ".en"));
      List<String> sources = Files.readAllLines(tiny.file(set + ".de"));
      for (int line = 0; line < sources.size(); line++) {
        answers.add(sources.get(line) + "\t" + targets.get(line));
      }
    }
    Files.write(tiny.file("answers"), answers);
    tiny.run();
    rescored = stored("tiny/baseline");
    plain = stored("tiny/no-peek");
  }

  private static StoredRun stored(String name) throws IOException {
    return new RecordStore(tiny.workspace()).resolveOne(name);
  }

  private static double score(StoredRun run, String metric) {
    return run.tests().get(0).score(metric).orElseThrow().value();
  }

  @Test
  void aRescorerThatSeesTheReferenceGainsUpToTheOracle() {
    assertThat(rescored.figures()).containsEntry("test.first-pass", score(plain, "bleu"));
    assertThat(score(rescored, "bleu"))
        .isBetween(score(plain, "bleu") + 5, rescored.figures().get("test.oracle"));
    assertThat(rescored.run().weights())
        .containsAllEntriesOf(plain.run().weights())
        .containsEntry("rescoring/peek.2", 0.0);
  }

  @Test
  void aCommandMetricSeesTheSource() throws IOException {
    Path source = Files.write(tiny.file("two.de"), List.of("ab", "abcde"));
    Outcome outcome =
        InProcess.pipe(
            "x\ny\n",
            "score",
            "--source",
            source,
            "--reference",
            source,
            "--json",
            "--metric",
            "command",
            "--set",
            "command { name = length, run = [awk, \"-F\\t\", \"{print length($1)}\"] }");
    assertThat(outcome.succeeded().out()).isEqualTo("{\"length\":3.5}\n");
    assertThat(score(plain, "source-length")).isGreaterThan(10);
  }

  @Test
  void tuningImprovesACommandMetric() throws IOException {
    tiny.run(
        "name = short, rescorers = null, ablate = [], diagnose.rescoring = false",
        "tuner.metric { type = command, run = [awk, \"-F\\t\", \"{print length($2) - length($1)}\"] }");
    var curve = stored("short").run().tuning();
    assertThat(curve.get(1).score()).isGreaterThan(curve.get(0).score());
    assertThat(curve.get(0).score()).as("the source is longer").isNegative();
  }

  @Test
  void anExportedModelRescoresOnceItIsTrusted() throws IOException {
    Path model = tiny.file("model");
    tiny.call("export", "tiny/baseline", "--output", model).succeeded();
    String input = Files.readString(tiny.file("test.de"));
    InProcess.pipe(input, "translate", "--model", model, "--workspace", tiny.workspace())
        .refused("--trust-plugins");
    assertThat(
            InProcess.pipe(
                    input,
                    "translate",
                    "--model",
                    model,
                    "--trust-plugins",
                    "--workspace",
                    tiny.workspace())
                .succeeded()
                .lines())
        .isEqualTo(rescored.translations(rescored.tests().get(0)));
  }

  @Test
  void explainShowsSharesThatSumToTheFinalScore() throws IOException {
    String line = Files.readAllLines(tiny.file("test.de")).get(0);
    JsonNode translation =
        new ObjectMapper()
            .readTree(
                tiny.call("explain", "--run", "tiny/baseline", "--json", line).succeeded().out())
            .get("translation");
    JsonNode shares = translation.get("shares");
    assertThat(shares.findValuesAsText("name")).contains("lm", "rescoring/peek.1");
    assertThat(shares.findValues("share").stream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(translation.get("modelScore").asDouble(), within(1e-3));
  }

  @Test
  void weightsThatDoNotFitTheScoresAreRefused() {
    tiny.call("explain", "--run", "tiny/baseline", "--set", "rescorers.peek.weights = 1", "Hund")
        .refused("rescorers.peek gives 2 score(s), but has 1 weight(s)");
  }

  @Test
  void aTrainerSeesTheDevSetAndItsCurveIsRecorded() throws IOException {
    tiny.run(
        "name = neural, ablate = [], tuner.type = none, rescorers.peek = null, rescoring.n-best = 2, diagnose.rescoring = false",
        """
        rescorers.net {
          type = encoder-decoder, merges = 10
          size { width = 32, hidden = 16, encoder-layers = 0, decoder-layers = 1 }
          training { updates = 2, batch = 16, check-every = 1 }
        }
        """);
    StoredRun run = stored("neural");
    List<double[]> curve = Curves.of(run).curves().get("net.dev perplexity by update");
    assertThat(curve).map(point -> point[0]).containsExactly(1.0, 2.0);
    assertThat(run.figures().get("net.dev-perplexity"))
        .isEqualTo(Math.min(curve.get(0)[1], curve.get(1)[1]))
        .isGreaterThan(2);
    Path model = tiny.file("neural-model");
    tiny.call("export", "neural", "--output", model).succeeded();
    assertThat(
            InProcess.pipe(
                    Files.readString(tiny.file("test.de")),
                    "translate",
                    "--model",
                    model,
                    "--workspace",
                    tiny.workspace())
                .succeeded()
                .lines())
        .isEqualTo(run.translations(run.tests().get(0)));
  }
}
