package org.phraselab.runtime.internal.smt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.runtime.Damage;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.Program;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/** A change recomputes exactly what depends on it. */
class CachingTest {
  private static final List<String> FROM_TUNING =
      List.of("tune", "decode test", "evaluate test by bleu");

  @TempDir static Path shared;
  @TempDir Path folder;
  private TinyExperiment tiny;

  @BeforeAll
  static void runOnce() throws IOException {
    new TinyExperiment(shared).run();
  }

  /** Every test thus starts from a moved corpus and a moved workspace. */
  @BeforeEach
  void copyTheFinishedExperiment() throws IOException {
    tiny = new TinyExperiment(folder);
    FileTrees.copy(shared.resolve("workspace"), tiny.workspace());
  }

  private List<String> computed(String... sets) {
    return tiny.run(sets).get(0).computed();
  }

  @Test
  void movingTouchingOrRunningElsewhereRecomputesNothing() throws IOException {
    Files.move(tiny.file("train.de"), tiny.file("moved"));
    Files.setLastModifiedTime(tiny.file("train.en"), FileTime.fromMillis(0));

    assertThat(
            computed(
                "corpus.train.source = \"" + tiny.file("moved") + "\"",
                "name = other",
                "executor.steps = 1"))
        .isEmpty();
  }

  @Test
  void spellingOutADefaultRecomputesNothing() {
    assertThat(
            computed(
                "features.words { weights = null, tune = true }",
                "phrase-table.limit = " + LayeredConfig.defaults().getInt("phrase-table.limit")))
        .isEmpty();
  }

  @Test
  void aChangedTargetKeepsThePreparedSource() throws IOException {
    tiny.changeFirstLine("train.en", "Something else.");
    assertThat(computed())
        .contains("prepare target", "align", "train lm")
        .doesNotContain("prepare source");
  }

  @Test
  void aChangedSourceKeepsTheLanguageModel() throws IOException {
    tiny.changeFirstLine("train.de", "Etwas anderes.");
    assertThat(computed())
        .contains("prepare source", "align")
        .doesNotContain("prepare target", "train lm");
  }

  @Test
  void aChangedTestSourceIsOnlyDecodedAgain() throws IOException {
    tiny.changeFirstLine("test.de", "Etwas anderes.");
    assertThat(computed())
        .containsExactlyInAnyOrder("decode test", "evaluate test by bleu", "check test");
  }

  @Test
  void aChangedReferenceOrANewMetricIsOnlyScored() throws IOException {
    assertThat(computed("metrics += chrf")).containsExactly("evaluate test by chrf");
    tiny.changeFirstLine("test.en", "Something else.");
    assertThat(computed()).containsExactly("evaluate test by bleu");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seeds = [2]",
        "features.lex = null",
        "phrase-table.limit = 3",
        "features.lm.weights = 0.25",
        "features.lm.tune = false"
      })
  void aChangeToTheModelAloneRetrainsNothing(String change) {
    assertThat(computed(change)).startsWith("tune").isSubsetOf(FROM_TUNING);
  }

  @Test
  void aSettingRedoesItsOwnStepAndThoseAfterIt() {
    assertThat(computed("features.lm.order = 2"))
        .containsExactly("train lm", "tune", "decode test", "evaluate test by bleu");
    assertThat(computed("symmetrizer.type = union"))
        .contains("symmetrize", "extract")
        .doesNotContain("align", "train lm");
    assertThat(computed("text.filter.max-length = 9"))
        .contains("filter", "align")
        .doesNotContain("prepare source", "prepare target", "train lm");
    assertThat(computed("decision.type = mbr"))
        .containsExactly("decode test", "evaluate test by bleu");
  }

  @Test
  void aPluginOrItsFileRedoesOnlyItsColumn() throws IOException {
    Path plugin =
        Files.copy(
            Program.ROOT.resolve("experiments/plugins/LengthGap.java"),
            tiny.file("LengthGap.java"));
    String[] sets = {"plugins.paths = [\"" + plugin + "\"]", "features.gap.type = length-gap"};
    List<String> expected = Stream.concat(Stream.of("score gap"), FROM_TUNING.stream()).toList();

    assertThat(computed(sets)).isEqualTo(expected);
    assertThat(computed(sets)).isEmpty();
    Files.writeString(
        plugin, "// A comment.\n" + Files.readString(plugin).replace("(", " ( /* here too */"));
    assertThat(computed(sets)).isEmpty();
    Files.writeString(plugin, Files.readString(plugin).replace("-Math.abs", "Math.abs"));
    assertThat(computed(sets)).isEqualTo(expected);
  }

  @Test
  void aFileInASettingCountsByItsContent() throws IOException {
    Files.copy(tiny.file("dev.en"), tiny.file("extra"));
    String line =
        "features.extra { type = language-model, order = 2, text = \""
            + tiny.file("extra")
            + "\" }";

    assertThat(computed(line)).contains("train extra");
    assertThat(computed(line.replace("extra\"", "dev.en\""))).isEmpty();
    tiny.changeFirstLine("extra", "Something else.");
    assertThat(computed(line)).contains("train extra").doesNotContain("train lm");
  }

  @Test
  void aFilterThatDropsNoMorePairsRunsAlone() {
    assertThat(computed("text.filter.max-length = 99")).containsExactly("filter");
  }

  @Test
  void aPopLimitThatTuningCapsIsNotTunedAgain() {
    assertThat(computed("search.pop-limit = 100")).contains("tune");
    assertThat(computed("search.pop-limit = 150")).contains("decode test").doesNotContain("tune");
    assertThat(computed("search { pop-limit = 150, distortion-limit = 2 }")).contains("tune");
  }

  @Test
  void aTokenizerThatChangesOnlyTheTestSetDecodesAgain() throws IOException {
    Files.writeString(
        tiny.file("Cutter.java"),
        """
        import java.util.List;
        import org.phraselab.api.*;
        @org.pf4j.Extension
        @ExtensionType(name = "cutter", summary = "Cuts at spaces and at one more mark.")
        public class Cutter implements org.phraselab.api.text.Tokenizer {
          public record Settings(@Setting(doc = "A folder whose file a/mark has it.") java.nio.file.Path folder) {}
          private final String mark;
          public Cutter(Settings settings) throws Exception {
            mark = java.nio.file.Files.readString(settings.folder().resolve("a/mark"));
          }
          public List<String> tokenize(String line) {
            return org.phraselab.api.corpus.Tokens.split(line.replace(mark, " "));
          }
        }
        """);
    Path behindLink = Files.createDirectories(tiny.file("elsewhere")).resolve("mark");
    Files.createSymbolicLink(
        Files.createDirectory(tiny.file("marks")).resolve("a"), behindLink.getParent());
    Files.writeString(
        tiny.config(),
        "\nplugins.paths = [Cutter.java], text.tokenizer { type = cutter, folder = marks }",
        StandardOpenOption.APPEND);
    tiny.changeFirstLine("test.de", "der~Hund");
    Files.writeString(behindLink, "^");
    assertThat(tiny.run().get(0).translations().get(0)).contains("~");

    Files.writeString(behindLink, "~");
    PrintedRun after = tiny.run().get(0);
    assertThat(after.computed()).contains("prepare source", "decode test").doesNotContain("align");
    assertThat(after.translations().get(0)).doesNotContain("~");
  }

  @Test
  void aDamagedStepIsRecomputedAloneAndToTheSameBytes() throws IOException {
    PrintedRun before = tiny.run().get(0);
    Damage.flipBit(Damage.largestFile(before.folder("extract", tiny.workspace())));
    Files.delete(Damage.largestFile(before.folder("tune", tiny.workspace())));
    Outcome outcome = tiny.attempt().succeeded();
    PrintedRun after = PrintedRun.all(outcome).get(0);

    assertThat(outcome.err()).contains("'extract' is damaged", "is missing");
    assertThat(after.computed()).containsExactly("extract", "tune");
    assertThat(after.id()).isEqualTo(before.id());
  }

  @Test
  void aDryRunSaysWhatWouldRunAndRunsNothing() {
    Outcome outcome =
        tiny.call("run", tiny.config(), "--dry-run", "--set", "seeds = [1, 2]").succeeded();

    assertThat(outcome.lines())
        .contains(
            "  cached    align", "  cached    tune", "  will run  tune", "  may run   decode test")
        .last()
        .asString()
        .endsWith(", 3 to run, of which 2 only if their inputs change.");
    assertThat(computed("seeds = [2]")).startsWith("tune");
  }

  @Test
  void cleanFreesWhatNoRecordNeedsAndKeepsTheRest() throws IOException {
    PrintedRun other = tiny.run("features.lm.order = 2").get(0);
    Path unneeded = other.folder("train lm", tiny.workspace());
    assertThat(tiny.call("clean").succeeded().out()).contains("in 0 steps that");
    FileTrees.delete(other.stored().folder());

    assertThat(tiny.call("clean", "--dry-run").succeeded().out())
        .contains("Would free", "in 4 steps that");
    assertThat(unneeded).exists();
    assertThat(tiny.call("clean").succeeded().out()).contains("Freed", "in 4 steps that");
    assertThat(unneeded).doesNotExist();
    assertThat(computed()).isEmpty();
  }
}
