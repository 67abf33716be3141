package org.phraselab.runtime.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.testsupport.SharedData;

class ScoreCommandTest {
  private static final String TEXT = "a dog runs over the meadow.\nthe cat sleeps\n";

  @TempDir private Path folder;
  private Path reference;

  @BeforeEach
  void writeReference() throws IOException {
    reference = Files.writeString(folder.resolve("reference, first"), TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "13a"})
  void agreesWithSacreBleuOnMosesOutput(String tokenize) throws IOException {
    byte[] output = Files.readAllBytes(SharedData.path("reference/moses/test.out"));
    Path references = SharedData.path("data/multi30k/test.en");
    JsonNode expected =
        new ObjectMapper().readTree(SharedData.path("reference/moses/scores.json").toFile());

    JsonNode scores =
        json(
            InProcess.pipe(
                output, "score", "--reference", references, "--tokenize", tokenize, "--json"));

    for (String metric : List.of("bleu", "chrf", "ter")) {
      assertThat(scores.get(metric).asDouble())
          .isCloseTo(expected.get(tokenize).get(metric).asDouble(), within(1e-4));
    }
  }

  @Test
  void printsTheChosenMetricsWithTheirSignatures() {
    Outcome outcome =
        InProcess.pipe(TEXT, "score", "--reference", reference, "--metric", "ter,bleu");
    assertThat(outcome.succeeded().lines())
        .containsExactly(
            "ter    0.00  nrefs:1|case:lc|tok:tercom|norm:no|punct:yes|asian:no",
            "bleu 100.00  nrefs:1|case:mixed|eff:no|tok:13a|smooth:exp");
  }

  @Test
  void takesSeveralReferencesAfterOneFlagOrSeveral() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "w x y z\nv\n");
    Outcome listed = InProcess.pipe(TEXT, "score", "--reference", other, reference, "--json");
    Outcome repeated =
        InProcess.pipe(TEXT, "score", "--reference", other, "--reference", reference, "--json");

    assertThat(json(listed).get("bleu").asDouble()).isEqualTo(100);
    assertThat(repeated.out()).isEqualTo(listed.out());
  }

  @Test
  void setReachesAMetricsSettings() {
    Outcome outcome =
        InProcess.pipe(TEXT, "score", "--reference", reference, "--set", "bleu.lowercase=true");
    assertThat(outcome.succeeded().lines().get(0)).contains("case:lc");
  }

  @Test
  void readsUtf16WithWindowsLineEndsLikeTheCleanText() throws IOException {
    byte[] awkward = TEXT.replace("\n", "\r\n").getBytes(UTF_16);
    JsonNode scores = json(InProcess.pipe(awkward, "score", "--reference", reference, "--json"));
    assertThat(scores.get("chrf").asDouble()).isEqualTo(100);
  }

  @Test
  void emptyHypothesesScoreZero() throws IOException {
    JsonNode scores = json(InProcess.pipe("\n\n", "score", "--reference", reference, "--json"));
    assertThat(scores.get("bleu").asDouble()).isZero();
    assertThat(scores.get("chrf").asDouble()).isZero();
  }

  @Test
  void differentLineCountsAreRefusedWithBoth() {
    InProcess.pipe("a\nb\nc\n", "score", "--reference", reference)
        .refused("standard input has 3", reference + " has 2");
  }

  @Test
  void mistakesInTheCallAreRefusedByName() throws IOException {
    InProcess.pipe(TEXT, "score", "--reference", reference, "--metric", "blue").refused("'bleu'");
    InProcess.pipe(TEXT, "score", "--reference", reference, "--tokenize", "14").refused("13a");
    InProcess.pipe(TEXT, "score", "--reference", folder.resolve("missing")).refused("missing");
    InProcess.pipe("", "score", "--reference", Files.createFile(folder.resolve("void")))
        .refused("void is empty");
  }

  private static JsonNode json(Outcome outcome) throws IOException {
    return new ObjectMapper().readTree(outcome.succeeded().out());
  }
}
