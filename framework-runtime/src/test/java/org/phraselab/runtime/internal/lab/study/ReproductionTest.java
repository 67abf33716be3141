package org.phraselab.runtime.internal.lab.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.Damage;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.Program;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.lab.records.Forgery;

class ReproductionTest {
  @TempDir Path folder;
  private TinyExperiment tiny;

  @BeforeEach
  void writeTheExperiment() throws IOException {
    tiny = new TinyExperiment(folder.resolve("mine"));
  }

  private Outcome rerunElsewhere(Path record, String... flags) {
    return InProcess.run(
        Stream.concat(
                Stream.of("rerun", record, "--workspace", folder.resolve("theirs")),
                Stream.of(flags))
            .toArray());
  }

  private Path copyOf(PrintedRun run) throws IOException {
    FileTrees.copy(run.stored().folder(), folder.resolve("sent"));
    return folder.resolve("sent");
  }

  private void edit(Path file, String from, String to) throws IOException {
    assertThat(file).content(UTF_8).contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
    Forgery.reseal(folder.resolve("sent"));
  }

  @Test
  void aCopiedRecordIsReproducedWithoutTheCacheAndLeavesNothing() throws IOException {
    Outcome outcome = rerunElsewhere(copyOf(tiny.run().get(0)), "--threads", "1").succeeded();

    assertThat(outcome.out()).contains("reproduced", "byte for byte");
    assertThat(outcome.err()).contains("align: done", "tune: done");
    assertThat(FileTrees.bytes(folder.resolve("theirs"))).isZero();
  }

  @Test
  void aChangedOrMissingInputIsNamed() throws IOException {
    String id = tiny.run().get(0).id();
    tiny.changeFirstLine("dev.en", "Something else.");
    tiny.call("rerun", id).refused("corpus.dev.target", "differs", "PHRASELAB_DATA");
    Files.delete(tiny.file("train.de"));
    tiny.call("rerun", id).refused("corpus.train.source", "is missing");
  }

  @Test
  void theFirstStepThatDiffersIsNamed() throws IOException {
    Path record = copyOf(tiny.run().get(0));
    edit(record.resolve("config.conf"), "grow-diag-final-and", "intersection");
    Outcome outcome = rerunElsewhere(record);

    assertThat(outcome.exitCode()).isOne();
    assertThat(outcome.out()).contains("differs is 'symmetrize'");
  }

  @Test
  void aDamagedRecordIsNotReproduced() throws IOException {
    Path record = copyOf(tiny.run().get(0));
    Damage.flipBit(record.resolve("scores.tsv"));
    Outcome outcome = rerunElsewhere(record);

    assertThat(outcome.exitCode()).isOne();
    assertThat(outcome.out()).contains("scores.tsv has changed");
  }

  @Test
  void aRecordOfOtherCodeIsJudgedByItsOutputs() throws IOException {
    PrintedRun run = tiny.run().get(0);
    Path record = copyOf(run);
    edit(record.resolve("record.json"), Installation.runtimeDigest(), "0".repeat(64));
    edit(record.resolve("record.json"), run.digests().get("align"), "0".repeat(64));
    assertThat(rerunElsewhere(record).succeeded().out())
        .contains("code differs", "framework-runtime", "'align'");

    edit(record.resolve("tests/test/translation.txt"), run.translations().get(2), "Retouched.");
    Outcome outcome = rerunElsewhere(record);
    assertThat(outcome.exitCode()).isOne();
    assertThat(outcome.out()).contains("'decode test' differ, first in line 3");
  }

  @Test
  void pluginCodeFromSomeoneElseRunsOnlyWithTheFlag() throws IOException {
    Path plugin =
        Files.copy(
            Program.ROOT.resolve("experiments/plugins/LengthGap.java"),
            tiny.file("LengthGap.java"));
    PrintedRun run =
        tiny.run("plugins.paths = [\"" + plugin + "\"]", "features.gap.type = length-gap").get(0);
    Files.delete(plugin);
    Path record = copyOf(run);

    tiny.call("rerun", run.id()).succeeded();
    rerunElsewhere(record).refused("LengthGap", "--trust-plugins");
    rerunElsewhere(record, "--trust-plugins").succeeded();

    edit(Damage.largestFile(record.resolve("plugins")), "-Math.abs", "Math.abs");
    tiny.call("rerun", record).refused("--trust-plugins");
    assertThat(rerunElsewhere(record, "--trust-plugins").out())
        .contains("The plugin 'LengthGap", "differs");

    edit(
        record.resolve("config.conf"),
        "plugins/1/",
        "../mine/workspace/runs/" + run.id() + "/plugins/1/");
    rerunElsewhere(record, "--trust-plugins").refused("outside");
  }
}
