package org.phraselab.plugins.slurm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.InputException;
import org.phraselab.plugins.slurm.internal.SlurmExecutor.Settings;
import org.phraselab.plugins.slurm.internal.SlurmExecutor.StepSettings;

/** What can be checked without a cluster. */
class SlurmRulesTest {
  @Test
  void aStepsOwnResourcesReplaceTheGeneralOnes() {
    StepSettings align =
        new StepSettings(
            "align",
            Optional.of("big"),
            Optional.empty(),
            Optional.of("16gb"),
            Optional.of(8),
            List.of("--exclusive"));
    Settings settings = settings("1:30:00", "2000", "--qos=long", align);

    assertThat(Resources.of(settings, "align forward").arguments())
        .containsExactly(
            "--cpus-per-task=8",
            "--partition=big",
            "--account=lab",
            "--time=1:30:00",
            "--mem=16384M",
            "--qos=long",
            "--exclusive");
    assertThat(Resources.of(settings, "tune").arguments())
        .containsExactly(
            "--cpus-per-task=1", "--account=lab", "--time=1:30:00", "--mem=2000M", "--qos=long");
  }

  @ParameterizedTest
  @CsvSource({
    "2 hours, 1G, --qos=a, not a Slurm time",
    "10, 1.5G, --qos=a, not a size",
    "10, 1G, long, not an option",
    "10, 1G, --array=1-3, could not follow",
    "10, 1G, -Jmine, could not follow",
    "10, 1G, --cluster=other, could not follow",
    "10, 1G, -HMother, could not follow"
  })
  void whatSbatchWouldMisreadIsRefusedAtOnce(
      String time, String memory, String option, String why) {
    assertThatThrownBy(() -> new SlurmExecutor(settings(time, memory, option)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }

  @ParameterizedTest
  @CsvSource({
    "TIMEOUT, false, Raise executor.time",
    "OUT_OF_MEMORY, false, Raise executor.memory",
    "DEADLINE, false, deadline",
    "BOOT_FAIL, true, lost its node",
    "PREEMPTED, true, preempted"
  })
  void anEndedJobHasACauseAndIsRetriedOnlyIfItWasLost(String state, boolean retried, String cause) {
    QueueEntry entry = QueueEntry.parse("7|" + state + "|(null)|None|tune-1").orElseThrow();

    assertThat(entry.hasEnded()).isTrue();
    assertThat(entry.wasLost()).isEqualTo(retried);
    assertThat(entry.fate()).contains(cause);
  }

  @Test
  void aJobThatAnotherExperimentNeedsIsNotOursAlone() {
    Queue queue =
        new Queue(
            Stream.of(
                    "1|RUNNING|(null)|None|a",
                    "2|PENDING|afterok:1(unfulfilled)|Dependency|b",
                    "3|PENDING|afterok:2(unfulfilled)|Dependency|c",
                    "4|PENDING|afterok:9(unfulfilled),afterok:2(unfulfilled)|Dependency|their|job",
                    "5_[1-3]|PENDING|(null)|Resources|an array")
                .flatMap(line -> QueueEntry.parse(line).stream())
                .toList());

    assertThat(queue.neededOnlyBy(Set.of("a", "b", "c"))).containsExactly(3L);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aScriptGivesUpWhenRequeuedTooOften(@TempDir Path folder) throws IOException {
    Settings settings = settings("10", "1G", "--qos=a");
    ShellJob job = ShellJob.of(folder, "job", "true");
    JobFiles files = new JobFiles(folder);
    String script =
        new Submitter(new Slurm(), files, settings, true)
            .script(job, Resources.of(settings, job.name()));

    assertThat(runAfter(3, script)).isEqualTo(1);
    assertThat(files.describeLog(files.jobName(job), 7)).contains("requeued more often");
    assertThat(job.isDone()).isFalse();
    assertThat(files.lastFailure(files.jobName(job))).contains(7L);
    assertThat(runAfter(2, script)).isZero();
    assertThat(job.isDone()).isTrue();
    assertThat(files.lastFailure(files.jobName(job))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "QOSMaxWallDurationPerJobLimit, true",
    "AssocMaxMemPerNode, true",
    "QOSMinCpuNotSatisfied, true",
    "QOSMaxNodePerUserLimit, false",
    "QOSMaxSubmitJobPerUserLimit, false",
    "AssocMaxJobsLimit, false",
    "AssocGrpCpuLimit, false"
  })
  void onlyALimitOnASingleJobIsHopeless(String reason, boolean hopeless) {
    QueueEntry entry = QueueEntry.parse("7|PENDING|(null)|" + reason + "|tune-1").orElseThrow();

    assertThat(entry.hasReason()).isTrue();
    assertThat(entry.isHopeless()).isEqualTo(hopeless);
  }

  @Test
  void aClusterMustBeNamedForAllCommandsAndAlone() {
    Slurm.checkClusters(Map.of("SLURM_CLUSTERS", "one", "SBATCH_CLUSTERS", "one"));
    assertThatThrownBy(() -> Slurm.checkClusters(Map.of("SBATCH_CLUSTERS", "one")))
        .hasMessageContaining("SBATCH_CLUSTERS=one");
    assertThatThrownBy(() -> Slurm.checkClusters(Map.of("SLURM_CLUSTERS", "one,two")))
        .hasMessageContaining("Name one cluster");
  }

  @ParameterizedTest
  @CsvSource({"SLURM_MEM_PER_NODE, -Xmx300m", "SLURM_MEM_PER_CPU, -Xmx900m", "OTHER, -Xmx768m"})
  @DisabledOnOs(OS.WINDOWS)
  void theHeapFollowsTheAllocation(String variable, String heap, @TempDir Path folder)
      throws IOException {
    Settings settings = settings("10", "1G", "--qos=a");
    ShellJob job = ShellJob.of(folder, "job", "echo $JAVA_OPTS >given");
    String script =
        new Submitter(new Slurm(), new JobFiles(folder), settings, true)
            .script(job, Resources.of(settings, job.name()));

    assertThat(runAfter(0, variable + "=400 SLURM_CPUS_ON_NODE=3\n" + script)).isZero();
    assertThat(folder.resolve("given")).content().startsWith(heap);
  }

  @Test
  void pollsGrowRarerAsARunGoesOn() {
    assertThat(Stream.of(0, 50, 86_400).map(Duration::ofSeconds).map(Watch::pauseAfter))
        .map(Duration::toSeconds)
        .containsExactly(1L, 5L, 30L);
  }

  private static int runAfter(int restarts, String script) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script);
    shell.environment().put("SLURM_RESTART_COUNT", String.valueOf(restarts));
    shell.environment().put("SLURM_JOB_ID", "7");
    return shell.start().onExit().join().exitValue();
  }

  private static Settings settings(
      String time, String memory, String option, StepSettings... steps) {
    return new Settings(
        Optional.empty(),
        Optional.of("lab"),
        Optional.of(time),
        Optional.of(memory),
        1,
        List.of(option),
        List.of(steps),
        2,
        2,
        600);
  }
}
