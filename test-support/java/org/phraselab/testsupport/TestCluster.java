package org.phraselab.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * The private Slurm cluster that {@code .ci/slurm} starts. Tests take its node down and cancel all
 * of its jobs, so they run only where {@code PHRASELAB_TEST_SLURM} names it.
 */
public record TestCluster(Path folder) {
  private static final long PAUSE_NANOS = 100_000_000;
  private static final int MOST_PAUSES = 3000;

  /** The cluster. Skips the test if none was started. */
  public static TestCluster require() {
    String folder = System.getenv("PHRASELAB_TEST_SLURM");
    assumeTrue(folder != null && !folder.isEmpty(), "PHRASELAB_TEST_SLURM is not set");
    assertEquals(Path.of(folder, "slurm.conf").toString(), System.getenv("SLURM_CONF"));
    return new TestCluster(Path.of(folder));
  }

  /** Waits until a condition holds, and fails the test if it never does. */
  public static void await(String what, BooleanSupplier condition) {
    for (int pauses = 0; !condition.getAsBoolean(); pauses++) {
      assertTrue(pauses < MOST_PAUSES, () -> "Waited in vain until " + what);
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  /** The ids of the jobs in these states, in rising order. */
  public List<String> jobs(String states) {
    return run("squeue", "--noheader", "--sort=i", "--format=%i", "--states=" + states);
  }

  /** Cancels every job, and waits until they are gone. */
  public void clear() {
    run("scancel", "--quiet", "--user=" + System.getProperty("user.name"));
    await("the queue is empty", () -> jobs("pending,running,completing").isEmpty());
  }

  /** Calls {@code .ci/slurm} on this cluster. */
  public void control(String action) {
    Path script = Path.of(System.getProperty("phraselab.root"), ".ci", "slurm");
    run(script.toString(), action, folder.toString());
  }

  /** Runs a command, which must succeed, and gives its lines. */
  public List<String> run(String... command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertEquals(0, process.onExit().join().exitValue(), output);
      return output.lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
