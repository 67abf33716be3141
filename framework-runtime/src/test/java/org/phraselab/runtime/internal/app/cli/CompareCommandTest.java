package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.lab.compare.Resampling;
import org.phraselab.runtime.internal.lab.records.Drafts;
import org.phraselab.runtime.internal.lab.records.StoredRun;

class CompareCommandTest {
  @TempDir Path workspace;
  private Drafts drafts;

  @BeforeEach
  void openWorkspace() {
    drafts = new Drafts(workspace);
  }

  @Test
  void theRunsOfAVariantAreOneSystem() throws IOException {
    double first = score(drafts.save("baseline", 1, 0.2));
    double second = score(drafts.save("baseline", 2, 0.2));
    drafts.save("twin", 1, 0.2);
    drafts.save("twin", 2, 0.2);
    double worse = score(drafts.save("worse", 1, 0.3));

    JsonNode systems = json("study");

    assertThat(systems.findValuesAsText("variant")).containsExactly("baseline", "twin", "worse");
    assertThat(bleu(systems, 0, "mean")).isCloseTo((first + second) / 2, within(1e-9));
    assertThat(bleu(systems, 0, "sd"))
        .isCloseTo(Math.abs(first - second) / Math.sqrt(2), within(1e-9));
    assertThat(bleu(systems, 0, "mean"))
        .isStrictlyBetween(bleu(systems, 0, "interval/low"), bleu(systems, 0, "interval/high"));
    assertThat(bleu(systems, 1, "delta")).isZero();
    assertThat(bleu(systems, 1, "p")).isEqualTo(1);
    assertThat(bleu(systems, 2, "delta")).isCloseTo(worse - ((first + second) / 2), within(1e-9));
    assertThat(bleu(systems, 2, "deltaInterval/high")).isNegative();
    assertThat(bleu(systems, 2, "p")).isLessThan(0.001);
  }

  @Test
  void holmCountsEachDistinctSystemOnce() throws IOException {
    drafts.save("baseline", 1, 0.2);
    drafts.save("the-baseline-again", 1, 0.2);
    drafts.config("a = 1").save("worse", 1, 0.3);
    drafts.save("worse-again", 1, 0.3);
    drafts.config("a = 2").save("other", 2, 0.2);

    JsonNode systems = json();

    assertThat(bleu(systems, 1, "holm")).isEqualTo(1);
    assertThat(bleu(systems, 2, "holm")).isEqualTo(2 * bleu(systems, 2, "p"));
    assertThat(bleu(systems, 3, "holm")).isEqualTo(bleu(systems, 2, "holm"));
  }

  @Test
  void tooFewTrialsForSoManySystemsGetANotice() {
    for (int system = 0; system < 7; system++) {
      drafts.config("a = " + system).save("v" + system, 1, 0.1 * system);
    }

    assertThat(compare("--trials", 100).err()).contains("notice: With 100 trials", "--trials 600");
    assertThat(compare("--trials", 600).err()).isEmpty();
    assertThat(Resampling.DEFAULT.enoughFor(251)).isEqualTo(Resampling.DEFAULT);
    assertThat(Resampling.DEFAULT.enoughFor(252).trials()).isEqualTo(25_100);
  }

  @Test
  void thePaperLayoutIsOneTableWithTheBestInBold() throws IOException {
    drafts.metrics(
        ImmutableMap.of("bleu", Drafts.installed("bleu"), "ter", Drafts.installed("ter")));
    drafts.save("baseline", 1, 0.2);
    drafts.save("baseline", 2, 0.2);
    drafts.save("perfect_1", 1, 0);

    String latex = compare("--layout", "paper", "--format", "latex").succeeded().out();

    assertThat(latex)
        .containsOnlyOnce("\\begin{tabular}")
        .contains("system & bleu & ter", "For ter, lower is better")
        .contains("perfect\\_1 & \\textbf{100.00}$^*$ & \\textbf{0.00}$^*$ \\\\")
        .containsPattern("baseline & [0-9.]+ \\{.scriptsize \\$.pm\\$ [0-9.]+\\} & [0-9]");
    assertThat(compare("--layout", "paper", "--format", "markdown").out())
        .contains("| **100.00**\\* | **0.00**\\* |");
    assertThat(compare("--layout", "paper", "--format", "csv").lines())
        .contains("perfect_1,100.000000,,true,true,0.000000,,true,true");
    assertThat(json("--layout", "paper").at("/0/scores/test/ter/best").asText()).isEqualTo("false");
    compare("--layout", "papr").refused("paper");
  }

  @Test
  void quietLeavesOnlyResultsNoticesAndErrors() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(workspace, "tuner = { type = none, n-best = null, iterations = null }");

    Outcome quiet = tiny.call("run", tiny.config(), "--quiet").succeeded();

    assertThat(quiet.out()).contains("bleu on test");
    assertThat(quiet.err().lines()).allMatch(line -> line.startsWith("notice: "));
    assertThat(tiny.call("run", tiny.config(), "--set", "search.pop-limit=9").err())
        .contains("decode");
    tiny.call("show", "nothing", "--quiet").refused("no run");
  }

  @Test
  void theFirstNamedIsTheReference() throws IOException {
    drafts.save("baseline", 1, 0.2);
    drafts.save("worse", 1, 0.3);

    JsonNode systems = json("study/worse", "study");

    assertThat(systems.findValuesAsText("variant")).containsExactly("worse", "baseline");
    assertThat(bleu(systems, 1, "delta")).isPositive();
  }

  @Test
  void onlyTheSeedChangesTheNumbers() {
    drafts.save("baseline", 1, 0.2);
    drafts.save("close", 2, 0.2);
    String once = compare("study", "--json", "--threads", 1).succeeded().out();

    assertThat(compare("study", "--json", "--threads", 3).out()).isEqualTo(once);
    assertThat(compare("study", "--json", "--seed", 7).out().replace("seed:7", "seed:12345"))
        .isNotEqualTo(once);
  }

  @Test
  void theTableSaysWhatDiffersAndHowItWasScored() {
    drafts.config("search { type = a }, features.lex { type = x, floor = 0.5 }, n = 1");
    drafts.save("baseline", 1, 0.2);
    drafts.config("search { type = b }, n = 2, seeds = [1], executor.type = other");
    drafts.save("changed", 1, 0.3);

    assertThat(compare("study").succeeded().out())
        .contains(
            "bleu on test (120 sentences)",
            "*0.0002",
            """
              changed  features.lex removed
                       n = 2 (was 1)
                       search.type = b (was a)

            """,
            "bleu|nrefs:1|",
            "|bs:1000|ar:5000|seed:12345|phraselab:1.0");
  }

  @Test
  void namesakesWithDifferentConfigsStayApart() throws IOException {
    String old = drafts.save("baseline", 1, 0.2).id();
    String fresh = drafts.later().config("a = 1").save("baseline", 1, 0.3).id();

    assertThat(json(old, fresh, old).findValuesAsText("label"))
        .containsExactly("baseline@" + old, "baseline@" + fresh);
  }

  @Test
  void differentTestDataIsRefused() {
    drafts.save("baseline", 1, 0.2);
    drafts.test("test", Drafts.sentences(120, 2)).save("other", 1, 0.2);
    drafts.test("news", Drafts.sentences(120, 2)).save("news", 1, 0.2);

    compare("study/baseline", "study/other").refused("different test data", "'test' differ");
    compare("study/baseline", "study/news").refused("share no test set");
  }

  @Test
  void scoresUnderOtherMetricSettingsGetNoDifference() throws IOException {
    drafts.save("baseline", 1, 0.2);
    drafts
        .metrics(Map.of("bleu", Drafts.installed("bleu, lowercase = true")))
        .save("lower", 1, 0.2);

    assertThat(json("study").at("/1/scores/test/bleu/p").isNull()).isTrue();
    assertThat(compare("study").out()).contains("Not compared with baseline on 'test'");
  }

  @Test
  void anOutsideMetricIsApproximatedAndItsCodeIsLeftAlone() throws IOException {
    drafts.save("baseline", 1, 0.2);
    drafts.save("close", 2, 0.21);
    JsonNode exact = json("study");
    Path source = Files.writeString(workspace.resolve("Mine.java"), "this would not compile");
    drafts.later().metrics(Map.of("mine", Drafts.installed("bleu")));
    drafts.attachments(Map.of("plugins/Mine.java", source));
    drafts.config("plugins.paths = [\"" + source + "\"]");
    drafts.save("baseline", 1, 0.2);
    drafts.save("close", 2, 0.21);

    JsonNode mine = json("study").at("/1/scores/test/mine");

    assertThat(mine.at("/delta").asDouble()).isEqualTo(bleu(exact, 1, "delta"));
    assertThat(mine.at("/p").asDouble()).isCloseTo(bleu(exact, 1, "p"), within(0.02));
    assertThat(mine.at("/interval/low").asDouble())
        .isCloseTo(bleu(exact, 1, "interval/low"), within(0.2));
    assertThat(compare("study").out()).contains("linear approximation");
  }

  @Test
  void furtherFiguresAreOptionalColumns() {
    drafts.figures(Map.of("aer", 8.25, "phrase-pairs", 9876.0)).save("baseline", 1, 0.2);

    assertThat(compare("study").out()).contains("aer", "8.25").doesNotContain("9876", "time");
    assertThat(compare("study", "--with", "time,size,phrase-pairs,model-score").lines().get(2))
        .containsPattern("8.25 +5.0 +2.5 +9876 +-12.5000$");
    compare("study", "--with", "speed").refused("no figure 'speed'", "decode-time");
  }

  @Test
  void namesStayTextInEveryFormat() {
    drafts.save("baseline", 1, 0.2);
    drafts.save("=1+1,\"<b>\"|\\x_{$%}\n[", 1, 0.3);

    assertThat(compare("study", "--format", "csv").lines())
        .hasSize(3)
        .last()
        .asString()
        .startsWith("\"'=1+1,\"\"<b>\"\"|\\x_{$%} [\",study,");
    assertThat(compare("study", "--format", "markdown").out())
        .contains("| =1+1,\"&lt;b&gt;\"\\|\\\\x\\_{\\$%} \\[ | 1 |");
    assertThat(compare("study", "--format", "latex").out())
        .contains(
            "=1+1,\"\\textless{}b\\textgreater{}\"\\textbar{}\\textbackslash{}x\\_\\{\\$\\%\\} {[} & $1$");
  }

  @Test
  void mistakesInTheCallAreRefused() {
    compare("study").refused("holds no records");
    drafts.save("baseline", 1, 0.2);

    compare("stdy").refused("no run 'stdy'", "study");
    compare("study", "--format", "tex").refused("latex");
    compare("study", "--metric", "ter").refused("no metric 'ter'", "bleu");
    compare("study", "--trials", 0).refused("--trials");
  }

  private static double score(StoredRun run) {
    return run.tests().get(0).scores().get(0).value();
  }

  private static double bleu(JsonNode systems, int system, String field) {
    return systems.requiredAt("/" + system + "/scores/test/bleu/" + field).doubleValue();
  }

  private JsonNode json(String... runs) throws IOException {
    Object[] arguments = Stream.concat(Stream.of(runs), Stream.of("--json")).toArray();
    return new ObjectMapper().readTree(compare(arguments).succeeded().out()).get("systems");
  }

  private Outcome compare(Object... arguments) {
    List<Object> start = List.of("compare", "--workspace", workspace);
    return InProcess.run(Stream.concat(start.stream(), Stream.of(arguments)).toArray());
  }
}
