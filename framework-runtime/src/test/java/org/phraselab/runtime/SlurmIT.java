package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phraselab.testsupport.TestCluster.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.testsupport.TestCluster;

/** A study with an outside plugin, by the packaged program on real Slurm. */
class SlurmIT {
  private static final String STUDY =
      """
      include required("%s")
      plugins.paths = [LengthGap.java]
      features { lex = null, orientation = null, gap.type = length-gap }
      tuner.iterations = 2
      metrics = [bleu]
      variants.monotone.search.distortion-limit = 0
      """;
  private static final String SLURM = "executor { type = slurm, memory = 1G, time = 10 }";
  private static final String HELD = "executor.options = [\"--hold\"]";

  private TestCluster cluster;
  private Program program;

  @BeforeEach
  void writeStudy(@TempDir Path temporary) throws IOException {
    cluster = TestCluster.require();
    Path folder = Files.createDirectory(temporary.resolve("it's a $(study)"));
    Path experiments = Program.ROOT.resolve("experiments");
    Files.copy(experiments.resolve("plugins/LengthGap.java"), folder.resolve("LengthGap.java"));
    Files.writeString(
        folder.resolve("study.conf"), STUDY.formatted(experiments.resolve("demo.conf")));
    program = Program.in(folder).with("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
  }

  @AfterEach
  void clearCluster() {
    if (cluster != null) {
      cluster.clear();
    }
  }

  @Test
  void aStudyRecoversFromAKilledJobAndGivesTheLocalRunsBytes() throws IOException {
    program.run("run", "study.conf", "--set", SLURM, "--detach").succeeded();
    List<String> tuning =
        cluster.run("squeue", "--noheader", "--sort=i", "--format=%i %j").stream()
            .filter(line -> line.contains(" tune-"))
            .map(line -> line.substring(0, line.indexOf(' ')))
            .toList();
    assertThat(tuning).hasSize(2);
    await("tuning runs", () -> cluster.jobs("running").contains(tuning.get(0)));
    cluster.run("scancel", "--full", "--signal=KILL", tuning.get(0));

    Outcome resumed = program.run("run", "study.conf", "--set", SLURM, "--json").succeeded();
    Outcome local = program.run("run", "study.conf", "--workspace", "local", "--json").succeeded();

    assertThat(resumed.err())
        .contains("the earlier job " + tuning.get(0), "finished as job")
        .doesNotContain("align");
    assertThat(results(resumed)).hasSize(4).isEqualTo(results(local));
    assertThat(program.run("run", "study.conf", "--json").out())
        .doesNotContain("\"cached\": false");
  }

  @Test
  void aMistakeThatAJobFindsInTheInputExitsAsItDoesLocally(@TempDir Path other) throws IOException {
    Path text = Files.writeString(other.resolve("short.en"), "one line\n");
    String mistake = "corpus.train.target = \"" + text + "\"";

    Outcome outcome = program.run("run", "study.conf", "--set", SLURM, "--set", mistake);

    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("exit code 2", "short.en");
  }

  @Test
  void anInterruptCancelsOurJobsAndNoOthers() throws Exception {
    List<String> other = cluster.run("sbatch", "--parsable", "--hold", "--wrap=true");
    // The JVM treats this signal as it treats Ctrl-C's, which a test's process may be deaf to.
    signalARun("TERM");

    assertThat(cluster.jobs("pending,running")).isEqualTo(other);
  }

  @Test
  void theJobsGoOnWhenTheSessionDrops() throws Exception {
    signalARun("HUP");

    assertThat(cluster.jobs("pending")).hasSizeGreaterThan(3);
  }

  private void signalARun(String signal) throws Exception {
    ProcessBuilder call = program.process("run", "study.conf", "--set", SLURM, "--set", HELD);
    // Under nohup, the run would inherit deafness to SIGHUP.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal"));
    command.addAll(call.command());
    Process run =
        call.command(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    await("jobs are queued", () -> cluster.jobs("pending").size() > 3);
    cluster.run("sh", "-c", "kill -" + signal + " " + run.pid());
    assertThat(run.waitFor()).isNotZero();
  }

  private static List<String> results(Outcome outcome) throws IOException {
    List<String> results = new ArrayList<>();
    for (JsonNode run : new ObjectMapper().readTree(outcome.out()).get("runs")) {
      results.add(run.get("weights").toString());
      results.add(Files.readString(Path.of(run.at("/translations/test").asText())));
    }
    return results;
  }
}
