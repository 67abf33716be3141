package org.phraselab.runtime.internal.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.Program;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.smt.plan.Figure;

class StudyRunTest {
  private static final String FAULTY =
      """
      import org.pf4j.Extension;
      import org.phraselab.api.*;
      import org.phraselab.api.feature.*;

      @Extension
      @ExtensionType(name = "faulty", summary = "Breaks.")
      public final class Faulty implements OptionFeature {
        public record Settings(@Setting(doc = "Whether to throw.") boolean throwing) {}

        private final Settings settings;

        public Faulty(Settings settings) {
          this.settings = settings;
        }

        public void score(TranslationOption option, ScoreSink out) {
          if (settings.throwing()) {
            throw new ArithmeticException("on purpose");
          }
          out.add(Double.NaN);
        }
      }
      """;

  private static final String SHARDING =
      """
      import org.pf4j.Extension;
      import org.phraselab.api.ExtensionType;
      import org.phraselab.api.executor.*;

      @Extension
      @ExtensionType(name = "sharding", summary = "Runs each job's command line, in this JVM.")
      public final class Sharding implements Executor {
        public int shards() {
          return 3;
        }

        public void execute(JobGraph graph) throws java.io.IOException {
          for (Job job : graph.jobs()) {
            java.nio.file.Files.createDirectories(graph.folder());
            java.nio.file.Files.write(graph.folder().resolve(
                String.format("command-%03d", graph.jobs().indexOf(job))), job.command(1));
          }
        }

        public boolean canDetach() {
          return true;
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void aStudyRunsEachSharedStepOnceAndScoresEveryTestSet() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(
            folder,
            "seeds = [1, 2], ablate = [lex, phi.backward]",
            "corpus.tests.other { source = dev.de, target = [dev.en, test.en] }");
    List<PrintedRun> runs = tiny.run();
    List<String> computed = runs.stream().flatMap(run -> run.computed().stream()).toList();

    assertThat(runs)
        .extracting(PrintedRun::variant)
        .containsExactly(
            "baseline", "baseline", "no-lex", "no-lex", "no-phi.backward", "no-phi.backward");
    assertThat(computed).containsOnlyOnce("align", "extract", "train lm", "score phi");
    assertThat(Collections.frequency(computed, "tune")).isEqualTo(6);
    assertThat(runs.get(2).stored().run().weights()).doesNotContainKey("lex.forward");
    assertThat(runs.get(4).stored().run().weights()).containsEntry("phi.backward", 0.0);
    assertThat(runs.get(0).stored().test("other").orElseThrow().references()).isEqualTo(2);
  }

  @Test
  void oneThreadOrThreeGiveTheSameBytesInEveryStep() throws IOException {
    List<Map<String, String>> digests = new ArrayList<>();
    for (int threads : List.of(1, 3)) {
      TinyExperiment tiny =
          new TinyExperiment(folder.resolve("with ü " + threads), "text = null, text {}");
      digests.add(
          PrintedRun.all(
                  tiny.call("run", tiny.config(), "--json", "--threads", threads).succeeded())
              .get(0)
              .digests());
    }
    assertThat(digests.get(0)).containsKey("tune").isEqualTo(digests.get(1));
  }

  @Test
  void anUntunedSystemNeedsNoDevSetAndKeepsItsWeights() throws IOException {
    PrintedRun run =
        new TinyExperiment(folder)
            .run(
                "corpus.dev = null",
                "tuner.type = none",
                "features.lm.weights = 0.75",
                "features.phi.weights = [0.5, 2]")
            .get(0);

    assertThat(run.computed()).doesNotContain("tune");
    assertThat(run.stored().run().weights())
        .containsAllEntriesOf(Map.of("lm", 0.75, "phi.forward", 0.5, "phi.backward", 2.0));
  }

  @Test
  void aPluginThatThrowsOrScoresNanFailsItsVariantAlone() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(
            folder,
            "plugins.paths = [Faulty.java]",
            "variants.nan.features.bad { type = faulty, throwing = false }",
            "variants.thrown { features.bad { type = faulty, throwing = true }, tuner.type = none }",
            "variants.fine.features.lex = null");
    Files.writeString(tiny.file("Faulty.java"), FAULTY);
    Outcome outcome = tiny.attempt();

    assertThat(outcome.exitCode()).isOne();
    assertThat(PrintedRun.all(outcome))
        .extracting(PrintedRun::variant)
        .containsExactly("baseline", "fine");
    assertThat(outcome.err())
        .contains("'tune (nan)' failed", "NaN", "Faulty.java", "2 of 4 runs failed")
        .contains("'decode test (thrown)' failed", "sentence 1 of corpus.test", "on purpose");
  }

  @Test
  void furtherTablesAndAlignmentsAddToTheMainOnes() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(
            folder,
            "tuner = none",
            "variants.aligned.more-alignments = [{ symmetrizer = intersection }]",
            "variants.tables {",
            "  phrase-tables.general { corpus { source = test.de, target = test.en }, mode = backoff }",
            "  features.phi.table = main",
            "  features.general { type = lexical-weight, table = general }",
            "}");
    List<PrintedRun> runs = tiny.run();
    double pairs = runs.get(0).stored().figures().get(Figure.PHRASE_PAIRS);

    assertThat(runs.get(1).computed())
        .contains("symmetrize 2", "extract")
        .doesNotContain("align 2");
    assertThat(runs.get(2).computed())
        .contains(
            "align for general",
            "extract for general",
            "score general for general",
            "score lex for general")
        .doesNotContain("extract", "score phi for general");
    assertThat(runs.subList(1, 3))
        .allMatch(run -> run.stored().figures().get(Figure.PHRASE_PAIRS) > pairs);
    tiny.call("rerun", "tiny").succeeded();
  }

  @Test
  void goldLinksErrorCountsAndOverlapAreReported() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(
            folder,
            "corpus.train { gold = gold, gold-from = 1, gold-swapped = true }",
            "diagnose { errors = true, model-scores = true }");
    Files.writeString(tiny.file("gold"), "1-1 2?2\n1-1\n");
    for (String language : List.of("de", "en")) {
      tiny.changeFirstLine(
          "test." + language, Files.readAllLines(tiny.file("train." + language)).get(0));
    }
    Outcome outcome = tiny.attempt().succeeded();
    Map<String, Double> figures = PrintedRun.all(outcome).get(0).stored().figures();

    assertThat(outcome.err()).contains("1 of the 7 lines of the test set 'test'");
    assertThat(figures)
        .containsKeys("link-precision", "link-recall", "test.model-score", "test.proven-optimal");
    assertThat(figures.get("aer")).isBetween(0.0, 100.0);
    assertThat(
            figures.get("test.search-errors")
                + figures.get("test.model-errors")
                + figures.get("test.unreachable"))
        .isBetween(1.0, 7.0);
  }

  @Test
  void detachedJobsInShardsGiveTheBytesOfALocalRun() throws IOException {
    PrintedRun local =
        new TinyExperiment(folder.resolve("local"), "aligner = diagonal").run().get(0);
    TinyExperiment tiny =
        new TinyExperiment(
            folder, "aligner = diagonal", "plugins.paths = [Sharding.java]", "executor = sharding");
    Files.writeString(tiny.file("Sharding.java"), SHARDING);
    tiny.call("run", tiny.config(), "--detach").succeeded();
    StringBuilder log = new StringBuilder();
    for (Path file : FileTrees.files(tiny.workspace().resolve("jobs")).values()) {
      if (file.getFileName().toString().startsWith("command")) {
        List<String> command = Files.readAllLines(file);
        log.append(
            InProcess.run(command.subList(command.indexOf("step"), command.size()).toArray())
                .succeeded()
                .err());
      }
    }
    assertThat(tiny.call("clean").succeeded().out()).contains("in 0 steps that");
    PrintedRun collected = tiny.run().get(0);

    assertThat(log)
        .containsOnlyOnce("align forward: done")
        .contains("align reverse", "decode test shard 3 of 3");
    assertThat(collected.computed()).isEmpty();
    assertThat(collected.digests()).isEqualTo(local.digests());
    assertThat(tiny.workspace().resolve("jobs/variants")).isEmptyDirectory();
  }

  @Test
  void theOrderOfSetLinesDoesNotMatter() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder, "tuner = none");
    assertThat(tiny.run("search.distortion-limit = 0", "search.type = stack").get(0).id())
        .isEqualTo(tiny.run("search.type = stack", "search.distortion-limit = 0").get(0).id());
  }

  @Test
  void seedsFromSeparateCallsAreOneSystem() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder);
    String first = tiny.run("seeds = [1]").get(0).id();
    String second = tiny.run("seeds = [2]").get(0).id();
    assertThat(tiny.call("compare", "tiny", "--json").succeeded().out()).contains(first, second);
  }

  @Test
  void seedsThatShareTheirFirstPassGetTheWeightsThatEachGetsAlone() throws IOException {
    Path demo = Program.ROOT.resolve("experiments/demo");
    String common =
        "features.deleted.type = word-deletion, corpus.dev { source = \"%s\", target = \"%s\" }"
            .formatted(demo.resolve("dev.de"), demo.resolve("dev.en"));
    String other = "search.distortion-limit = 0";
    List<PrintedRun> together =
        new TinyExperiment(
                folder.resolve("all"),
                common,
                "seeds = [1, 2]",
                "executor.steps = 1",
                "variants.other." + other)
            .run();
    TinyExperiment alone = new TinyExperiment(folder.resolve("alone"), common);
    assertThat(together.get(1).stored().run().weights())
        .isEqualTo(alone.run("seeds = [2]").get(0).stored().run().weights())
        .isNotEqualTo(together.get(0).stored().run().weights());
    assertThat(together.get(2).stored().run().weights())
        .isEqualTo(alone.run(other).get(0).stored().run().weights());
  }

  @Test
  void lowercasedScoresAreNotTestedAgainstCasedOnes() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(folder, "tuner = none", "variants.lower.text.caser.type = lowercase");
    assertThat(tiny.call("run", tiny.config()).succeeded().out()).contains("Not compared");
  }
}
