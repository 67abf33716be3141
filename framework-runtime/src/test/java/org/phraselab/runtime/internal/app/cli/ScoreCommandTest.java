package org.phraselab.runtime.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.testsupport.SharedData;

class ScoreCommandTest {
  private static final String TEXT = "a dog runs over the meadow.\nthe cat sleeps\n";

  private static final String CHINESE = "今天下午我们去图书馆看书。\n她每天早上七点起床，然后喝一杯茶。\n这趟火车2024年才开通。\n";
  private static final String CHINESE_OUTPUT = "今天下午我们去图书馆读书。\n她每天早上七点起床，再喝一杯茶。\n这列火车2024年才开通。\n";
  private static final String RUSSIAN =
      "Он сказал: «Поезд уже ушёл»…\nБилет стоит 20 € — это дорого, не так ли?\n";
  private static final String RUSSIAN_OUTPUT =
      "Он сказал: «Поезд ушёл»…\nБилет стоит 20 €—это очень дорого, не так ли?\n";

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

  @Test
  void chineseIsSplitUnlessTheUserSaysOtherwise() throws IOException {
    Outcome chosen = score(CHINESE_OUTPUT, CHINESE, "--json");
    assertThat(json(chosen).get("bleu").asDouble()).isCloseTo(77.8950, within(1e-4));
    assertThat(json(chosen).get("ter").asDouble()).isEqualTo(10);
    assertThat(chosen.err()).contains("BLEU uses the tokenizer zh");

    Outcome named = score(CHINESE_OUTPUT, CHINESE, "--tokenize", "13a", "--set", "ter.asian=false");
    assertThat(named.out()).contains("bleu   0.00", "tok:13a", "ter  100.00", "asian:no");
    assertThat(named.err()).contains("13a leaves whole sentences", "TER takes whole sentences");
  }

  @Test
  void theInternationalTokenizerAndChrfPlusPlusAgreeWithSacreBleu() throws IOException {
    JsonNode scores =
        json(
            score(
                RUSSIAN_OUTPUT,
                RUSSIAN,
                "--tokenize",
                "intl",
                "--set",
                "chrf.word-order=2",
                "--json"));
    assertThat(scores.get("bleu").asDouble()).isCloseTo(74.1271, within(1e-4));
    assertThat(scores.get("chrf").asDouble()).isCloseTo(81.6150, within(1e-4));
  }

  @Test
  void markedUpAndTabbedReferencesAreSeveralReferences() throws IOException {
    String sgml =
        "<refset><doc sysid=A><seg id=1>x</seg></doc><doc sysid=B><seg id=1>a &amp; b c</seg></doc></refset>";
    String tabbed = "x\ta & b c\n";

    assertThat(score("a & b c", sgml).out()).contains("bleu 100.00  nrefs:2");
    assertThat(score("<tstset><seg id=1>a &amp; b c</seg></tstset>", sgml).out())
        .contains("bleu 100.00");
    score("a & b c", tabbed).refused("line 1", "--references-per-line 2");
    assertThat(score("a & b c", tabbed, "--references-per-line", "2").out())
        .contains("bleu 100.00  nrefs:2");
    score("a", tabbed, "--references-per-line", "3").refused("line 1: expected 3");
  }

  @ParameterizedTest
  @CsvSource({
    "A dog runs ., A dog runs., tokenized",
    "a dog runs., A dog runs., lowercased",
    "Gru\u0308n, Grün, NFD",
    "It &apos;s, It 's, escaped"
  })
  void textsThatWerePreparedDifferentlyGetANotice(String output, String references, String notice)
      throws IOException {
    assertThat(score(output, references).succeeded().err()).contains(notice);
    assertThat(score(output, output).succeeded().err()).isEmpty();
  }

  @Test
  void aBlankLastLineOnOneSideChangesNothing() throws IOException {
    for (Outcome outcome : List.of(score(TEXT + "\n", TEXT), score(TEXT, TEXT + "\n"))) {
      assertThat(outcome.out()).isEqualTo(score(TEXT, TEXT).succeeded().out());
      assertThat(outcome.err()).contains("blank line");
    }
  }

  private Outcome score(String output, String references, String... flags) throws IOException {
    List<Object> call =
        new ArrayList<>(List.of("score", "--reference", Files.writeString(reference, references)));
    call.addAll(List.of(flags));
    return InProcess.pipe(output, call.toArray());
  }

  private static JsonNode json(Outcome outcome) throws IOException {
    return new ObjectMapper().readTree(outcome.succeeded().out());
  }
}
