package org.phraselab.plugins.slurm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.phraselab.plugins.slurm.internal.ShellJob.WAIT;
import static org.phraselab.testsupport.TestCluster.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.api.executor.Job;
import org.phraselab.api.executor.JobGraph;
import org.phraselab.testsupport.TestCluster;

/** Against real Slurm, in a folder whose name a shell or Slurm could misread. */
@Timeout(180)
class SlurmExecutorIT {
  private TestCluster cluster;
  private Path folder;

  private record Graph(List<Job> jobs, int localCapacity, boolean isDetached, Path folder)
      implements JobGraph {}

  @BeforeEach
  void requireCluster(@TempDir Path temporary) throws IOException {
    cluster = TestCluster.require();
    folder = Files.createDirectory(temporary.resolve("it's \"a\" $(b) %j c"));
  }

  @AfterEach
  void clearCluster() {
    if (cluster != null) {
      cluster.clear();
    }
  }

  @Test
  void aFailureStopsOnlyItsDependentsAndNamesStayText() throws IOException {
    ShellJob first =
        job("first", "printf %s \"$3\" >name; echo $SLURM_CPUS_PER_TASK $JAVA_OPTS >given");
    ShellJob second = job("second", "test -e first", first);
    ShellJob broken = job("broken", "echo the cause >&2; exit 3");
    ShellJob dependent = job("dependent", "true", broken, first);

    executor("main", "10", 2).execute(graph(false, first, second, broken, dependent));

    assertThat(second.isDone()).isTrue();
    assertThat(folder.resolve("name")).hasContent(first.name());
    assertThat(folder.resolve("given")).content().startsWith("2 -Xmx768m");
    assertThat(broken.failures())
        .singleElement()
        .asString()
        .contains("exit code 3", ".log", "the cause");
    assertThat(dependent.starts()).doesNotExist();
    assertThat(cluster.jobs("pending,running")).isEmpty();
  }

  @Test
  void detachedJobsArePickedUpAndOutliveAnOutage() throws Exception {
    ShellJob first = job("first", WAIT);
    ShellJob second = job("second", "true", first);
    executor(2).execute(graph(true, first, second));
    executor(2).execute(graph(true, first, second));
    List<String> submitted = cluster.jobs("pending,running");
    awaitStarts(first, 1);

    cluster.control("stop-controller");
    Future<?> run = start(executor(2), first, second);
    try {
      assertThatThrownBy(() -> new Slurm().queue())
          .isInstanceOfSatisfying(SlurmException.class, e -> assertThat(e.isOutage()).isTrue());
    } finally {
      cluster.control("start-controller");
    }
    go();
    run.get();

    assertThat(submitted).hasSize(2);
    assertThat(first.starts()).hasContent(submitted.get(0));
    assertThat(second.starts()).hasContent(submitted.get(1));
  }

  @Test
  void aPreemptedJobIsRetriedWithItsDependents() throws Exception {
    ShellJob first = job("first", WAIT);
    ShellJob second = job("second", "test -e first", first);
    ShellJob third = job("third", "test -e second", second);
    Future<?> run = start(executor(1), first, second, third);
    awaitStarts(first, 1);

    cluster.run(
        "sbatch", "--partition=urgent", "--cpus-per-task=4", "--output=/dev/null", "--wrap=true");
    awaitStarts(first, 2);
    go();
    run.get();

    assertThat(third.isDone()).isTrue();
    assertThat(List.of(first, second, third)).flatMap(ShellJob::failures).isEmpty();
  }

  @Test
  void aLostNodeIsRetriedOnlySoOften() throws Exception {
    ShellJob job = job("job", WAIT);
    Future<?> run = start(executor(1), job);
    for (int start = 1; start <= 2; start++) {
      awaitStarts(job, start);
      cluster.run("scontrol", "update", "NodeName=node", "State=DOWN", "Reason=test");
      cluster.run("scontrol", "update", "NodeName=node", "State=RESUME");
    }
    run.get();

    assertThat(job.failures()).singleElement().asString().contains("lost its node", "retries = 1");
  }

  @Test
  void aJobThatSomeoneCancelsIsReportedAndNotRetried() throws Exception {
    ShellJob job = job("job", WAIT);
    Future<?> run = start(executor(2), job);
    awaitStarts(job, 1);

    cluster.run("scancel", Files.readString(job.starts()).strip());
    run.get();

    assertThat(job.failures()).singleElement().asString().contains("was cancelled", ".log");
  }

  @Test
  void cancellingSparesOtherJobsAndWhatTheyNeed() throws Exception {
    ShellJob shared = job("shared", WAIT);
    executor(2).execute(graph(true, shared, job("theirs", "true", shared)));
    List<String> others = cluster.jobs("pending,running");
    SlurmExecutor executor = executor(2);
    ShellJob own = job("own", WAIT);
    Future<?> run = start(executor, shared, job("after", "true", shared), own);
    awaitStarts(own, 1);

    executor.cancel();
    run.get();

    assertThat(cluster.jobs("pending,running")).isEqualTo(others).hasSize(2);
  }

  @Test
  void whatTheClusterCannotGiveIsReported() throws IOException {
    ShellJob job = job("job", "true");
    assertThatThrownBy(() -> executor("nowhere", "10", 2).execute(graph(false, job)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nowhere");

    executor("main", "2-0", 2).execute(graph(false, job));

    assertThat(job.failures()).singleElement().asString().contains("PartitionTimeLimit");
  }

  private ShellJob job(String key, String line, Job... dependencies) {
    return ShellJob.of(folder, key, line, dependencies);
  }

  private JobGraph graph(boolean detached, Job... jobs) {
    return new Graph(List.of(jobs), 1, detached, folder.resolve("jobs"));
  }

  private static SlurmExecutor executor(int retries) {
    return executor("main", "10", retries);
  }

  private static SlurmExecutor executor(String partition, String time, int retries) {
    return new SlurmExecutor(
        new SlurmExecutor.Settings(
            Optional.of(partition),
            Optional.empty(),
            Optional.of(time),
            Optional.of("1G"),
            2,
            List.of("--comment=a test"),
            List.of(),
            1,
            retries,
            60));
  }

  private Future<?> start(SlurmExecutor executor, Job... jobs) {
    FutureTask<Boolean> run =
        new FutureTask<>(
            () -> {
              executor.execute(graph(false, jobs));
              return true;
            });
    new Thread(run).start();
    return run;
  }

  private void awaitStarts(ShellJob job, int count) {
    await(
        job.key() + " has started " + count + " times",
        () ->
            Files.exists(job.starts())
                && cluster.run("cat", job.starts().toString()).size() >= count);
  }

  private void go() throws IOException {
    Files.createFile(folder.resolve("go"));
  }
}
