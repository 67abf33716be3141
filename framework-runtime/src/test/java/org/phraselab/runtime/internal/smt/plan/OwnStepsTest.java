package org.phraselab.runtime.internal.smt.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.step.Folders;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.lab.records.StepRecord;

/** Steps that a config declares, and the files that stand for steps. */
class OwnStepsTest {
  private static final String UNTUNED = "tuner { type = none, iterations = null, n-best = null }";
  private static final String COPY =
      """
      steps.copy { type = command, inputs { script = "my script; x.sh", text = train.en }
                   run = [sh, "{script}", "{text}", "{output}"] }
      """;

  @TempDir Path folder;

  private TinyExperiment experiment(String... lines) throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(folder.resolve("own"), UNTUNED, String.join("\n", lines));
    Files.writeString(
        tiny.file("my script; x.sh"), "cat \"$1\"; head -3 \"$1\" > \"$2/few\"; echo note >&2\n");
    return tiny;
  }

  @Test
  void aCommandStandsForACorpusAndForASetting() throws IOException {
    TinyExperiment tiny =
        experiment(
            COPY,
            "variants.piped { corpus.train.target = { step = copy }, features.lm.text = { step = copy, file = few } }");
    List<PrintedRun> runs = tiny.run();

    assertThat(runs.get(0).computed()).contains("copy");
    assertThat(runs.get(1).digests().get("extract"))
        .isEqualTo(runs.get(0).digests().get("extract"));
    assertThat(runs.get(1).digests().get("train lm"))
        .isNotEqualTo(runs.get(0).digests().get("train lm"));
    assertThat(
            runs.get(1)
                .stored()
                .config()
                .getConfigList("features.lm.text")
                .get(0)
                .getString("file"))
        .isEqualTo("few");
    assertThat(runs.get(1).stored().run().steps())
        .filteredOn(StepRecord::outside)
        .extracting(StepRecord::name)
        .containsExactly("copy");

    Files.writeString(
        tiny.file("my script; x.sh"), "# The same output.\n", StandardOpenOption.APPEND);
    assertThat(tiny.run()).flatMap(PrintedRun::computed).containsExactly("copy");
  }

  @Test
  void aRecordHoldsItsScriptButAStrangerMustTrustIt() throws IOException {
    TinyExperiment tiny = experiment(COPY, "corpus.train.target = { step = copy }");
    PrintedRun run = tiny.run().get(0);
    Files.delete(tiny.file("my script; x.sh"));
    Path elsewhere = folder.resolve("elsewhere");
    Path record = run.stored().folder();

    InProcess.run("rerun", record, "--workspace", elsewhere).refused("--trust-plugins");
    InProcess.pipe("Hund\n", "translate", "--run", record, "--workspace", elsewhere)
        .refused("--trust-plugins");
    assertThat(elsewhere.resolve("logs")).doesNotExist();
    assertThat(
            InProcess.run("rerun", record, "--workspace", elsewhere, "--trust-plugins")
                .succeeded()
                .out())
        .contains("reproduced");
    assertThat(tiny.call("rerun", run.id()).succeeded().out()).contains("reproduced");
  }

  @Test
  void theVersionProbeCountsInTheKey() throws IOException {
    Path version = Files.writeString(folder.resolve("version"), "1");
    TinyExperiment tiny = experiment(COPY, "steps.copy.version = [cat, \"" + version + "\"]");
    tiny.run();
    assertThat(tiny.run().get(0).computed()).isEmpty();
    Files.writeString(version, "2");
    assertThat(tiny.run().get(0).computed()).containsExactly("copy");
  }

  @Test
  void builtInResultsAreText() throws IOException {
    TinyExperiment tiny =
        experiment(
            """
            steps.both { type = command, run = [cat, "{links}", "{output-text}"]
                         inputs { links.step = symmetrize, output-text.step = "decode test" } }
            """);
    PrintedRun run = tiny.run().get(0);

    List<String> lines =
        Files.readAllLines(run.folder("both", tiny.workspace()).resolve(Folders.TEXT));
    assertThat(lines.get(0)).matches("\\d+-\\d+( \\d+-\\d+)*");
    assertThat(lines.subList(120, lines.size())).isEqualTo(run.translations());
  }

  @Test
  void backTranslationRunsRerunsAndExportsWithoutItsFiles() throws IOException {
    TinyExperiment tiny =
        experiment(
            """
            steps.back { type = translate, experiment = reverse.conf, input = test.en }
            corpus.train { source = [train.de, { step = back }], target = [train.en, test.en] }
            """);
    Files.writeString(
        tiny.file("reverse.conf"),
        TinyExperiment.QUICK
            + """
            corpus { train { source = train.en, target = train.de }, dev { source = dev.en, target = dev.de } }
            features.orientation = null
            """);
    PrintedRun run = tiny.run().get(0);
    assertThat(run.computed()).contains("align in back", "tune in back", "back", "align");
    assertThat(Files.readString(run.folder("back", tiny.workspace()).resolve(Folders.TEXT)))
        .hasLineCount(7)
        .containsIgnoringCase("die ");

    Files.delete(tiny.file("reverse.conf"));
    assertThat(
            InProcess.run("rerun", run.stored().folder(), "--workspace", folder.resolve("other"))
                .succeeded()
                .out())
        .contains("All " + run.digests().size() + " steps");
    tiny.call("export", run.id(), "--output", folder.resolve("model")).succeeded();
    String source = Files.readString(tiny.file("test.de"));
    FileTrees.delete(folder.resolve("own"));
    assertThat(
            InProcess.pipe(
                    source,
                    "translate",
                    "--model",
                    folder.resolve("model"),
                    "--workspace",
                    folder.resolve("none"))
                .succeeded()
                .out())
        .hasLineCount(7);
  }

  @Test
  void aConstructorMayReadAStepsResultAndTheModelCarriesIt() throws IOException {
    TinyExperiment tiny =
        experiment(
            COPY,
            "plugins.paths = [Listed.java], features.listed { type = listed, words { step = copy, file = few } }");
    Files.writeString(
        tiny.file("Listed.java"),
        """
        import java.nio.file.*;
        import org.phraselab.api.*;
        import org.phraselab.api.feature.*;
        @org.pf4j.Extension
        @ExtensionType(name = "listed", summary = "Rewards phrases of a file.")
        public class Listed implements PairFeature {
          public record Settings(@Setting(doc = "The file.") Path words) {}
          private final String text;
          public Listed(Settings settings) throws Exception {
            text = Files.readAllLines(settings.words()).get(0);
          }
          public void score(org.phraselab.api.table.PhrasePair pair, ScoreSink scores) {
            scores.add(0, text.contains(pair.target().toString()) ? 1 : 0);
          }
        }
        """);
    tiny.call("run", tiny.config(), "--dry-run")
        .refused("features.listed", "'copy'", "without --dry-run");
    PrintedRun run = tiny.run().get(0);
    tiny.call("export", run.id(), "--output", folder.resolve("model")).succeeded();
    String source = Files.readString(tiny.file("test.de"));
    List<String> expected = run.translations();
    FileTrees.delete(folder.resolve("own"));

    assertThat(
            InProcess.pipe(
                    source,
                    "translate",
                    "--model",
                    folder.resolve("model"),
                    "--workspace",
                    folder.resolve("none"))
                .succeeded()
                .lines())
        .isEqualTo(expected);
  }

  @Test
  void mistakesAreNamed() throws IOException {
    TinyExperiment tiny = experiment(COPY);
    tiny.attempt(
            "steps.copy.inputs.text = { step = symmetrize }",
            "corpus.train.source = { step = copy }")
        .refused("cycle", "copy -> symmetrize -> align -> filter -> prepare source");
    tiny.attempt("corpus.test.source = { step = cpy }")
        .refused("no step 'cpy'", "Did you mean 'copy'");
    tiny.attempt("steps.align { type = command, run = [ls] }")
        .refused("steps.align", "built-in step");
    tiny.attempt("features.lm.text = { step = copy, file = \"../x\" }")
        .refused("inside the step's output");
    tiny.attempt("features.lm.text = { step = copy, file = many }")
        .refused("wrote no file 'many'", "few");
    tiny.attempt("steps.copy.run = [sh, -c, \"echo it broke >&2; exit 3\"]")
        .refused("'copy' failed", "exit code 3", "it broke", ".log");
    String self =
        "steps.back { type = translate, experiment = tiny.conf, input = test.en }, corpus.train.source = { step = back }";
    Files.writeString(tiny.config(), "\n" + self, StandardOpenOption.APPEND);
    tiny.attempt().refused("cycle", "tiny.conf -> ");
  }
}
