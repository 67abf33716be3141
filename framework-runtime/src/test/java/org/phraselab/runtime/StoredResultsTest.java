package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/** Neither a changed byte nor a failed write gives a wrong result in silence. */
class StoredResultsTest {
  private static final int TRIALS = Integer.getInteger("trials", 6);

  @TempDir Path folder;
  private final Random random = new Random(1);
  private TinyExperiment tiny;
  private PrintedRun run;
  private String input;
  private Path model;

  @BeforeEach
  void runAndExport() throws IOException {
    tiny = new TinyExperiment(folder.resolve("experiment"));
    run = tiny.run().get(0);
    input = Files.readAllLines(tiny.file("test.de")).get(0);
    model = folder.resolve("model");
    tiny.call("export", "tiny", "--output", model).succeeded();
  }

  private Outcome translate(Object... flags) {
    List<Object> arguments = new ArrayList<>(List.of("translate", "--workspace", tiny.workspace()));
    arguments.addAll(List.of(flags));
    return InProcess.pipe(input, arguments.toArray());
  }

  @Test
  void aChangedByteGivesTheOldOutputOrAnErrorThatNamesTheFile() throws IOException {
    Supplier<Outcome> fromRun =
        () -> translate("--run", "tiny", "--n-best", 2, "/dev/null", "--links");
    damage(
        run.stored().folder(),
        () -> tiny.call("verify"),
        List.of(
            fromRun,
            () -> tiny.call("show", "tiny"),
            () -> tiny.call("compare", run.id(), "--trials", 100)));
    damage(model, () -> tiny.call("verify", model), List.of(() -> translate("--model", model)));
    damage(tiny.workspace().resolve("cache"), () -> tiny.call("verify", "tiny"), List.of(fromRun));
  }

  private void damage(Path root, Supplier<Outcome> verify, List<Supplier<Outcome>> commands)
      throws IOException {
    List<String> before =
        commands.stream().map(command -> command.get().succeeded().out()).toList();
    List<Path> files = new ArrayList<>(FileTrees.files(root).values());
    files.removeIf(file -> file.toFile().length() == 0);
    for (int trial = 0; trial < TRIALS; trial++) {
      // Half of a record's trials go to record.json, which holds the most kinds of things.
      Path manifest = root.resolve("record.json");
      Path file =
          trial % 2 == 0 && Files.exists(manifest)
              ? manifest
              : files.get(random.nextInt(files.size()));
      byte[] intact = Files.readAllBytes(file);
      byte[] changed = intact.clone();
      int at = random.nextInt(changed.length);
      changed[at] ^= (byte) (1 << random.nextInt(8));
      replace(file, changed);

      Outcome verdict = verify.get();
      assertThat(verdict.exitCode()).as("verify, with byte %s of %s", at, file).isOne();
      assertThat(verdict.out()).contains(file.getFileName().toString());
      for (int command = 0; command < commands.size(); command++) {
        Outcome outcome = commands.get(command).get();
        if (outcome.exitCode() == 0) {
          assertThat(outcome.out()).as("byte %s of %s", at, file).isEqualTo(before.get(command));
        } else {
          outcome.refused(file.getFileName().toString());
        }
      }
      // A damaged step that was computed again has a new seal.
      if (Arrays.equals(Files.readAllBytes(file), changed)) {
        replace(file, intact);
      }
    }
    verify.get().succeeded();
  }

  /** A new file, since earlier commands may still have the old one mapped. */
  private static void replace(Path file, byte[] bytes) throws IOException {
    Files.delete(file);
    Files.write(file, bytes);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFailedWriteLosesNothingAndTheNextCallGivesTheSameBytes() throws Exception {
    Path out = Files.createDirectory(folder.resolve("out"));
    List<Supplier<Outcome>> commands =
        List.of(
            () -> tiny.call("report", "--output", out.resolve("page.html"), "--trials", 100),
            () ->
                tiny.call(
                    "lm", "train", "--text", tiny.file("dev.en"), "--arpa", out.resolve("lm")),
            () -> translate("--run", "tiny", "--n-best", 30, out.resolve("list")),
            () -> tiny.call("export", "tiny", "--output", out.resolve("model")),
            () -> tiny.attempt());
    commands.forEach(command -> command.get().succeeded());
    Map<String, String> written = digests(out);
    int failures = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Supplier<Outcome> command = commands.get(trial % commands.size());
      if (command.equals(commands.get(3))) {
        FileTrees.delete(out.resolve("model"));
      } else if (command.equals(commands.get(4))) {
        List<String> steps = run.computed();
        FileTrees.delete(run.folder(steps.get(random.nextInt(steps.size())), tiny.workspace()));
      }
      Map<String, String> before = digests(out);

      Outcome outcome = withFilesUpTo(random.nextInt(1 << (6 + random.nextInt(10))), command);

      if (outcome.exitCode() != 0) {
        failures++;
        assertThat(outcome.err()).containsPattern("Could not write /\\S+: File too large");
        assertThat(digests(out)).isEqualTo(before);
        tiny.call("verify").succeeded();
        command.get().succeeded();
      }
      written.remove("page.html"); // It shows times, which a run renews.
      assertThat(digests(out)).containsAllEntriesOf(written);
    }
    assertThat(failures).isGreaterThan(TRIALS / 2);
    assertThat(tiny.run().get(0).id()).isEqualTo(run.id());
  }

  private static Map<String, String> digests(Path folder) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    for (Map.Entry<String, Path> file : FileTrees.files(folder).entrySet()) {
      digests.put(file.getKey(), Digest.of(file.getValue()));
    }
    return digests;
  }

  /**
   * As under {@code ulimit -f}. The JVM ignores the signal, so the write that is too long fails.
   */
  private static Outcome withFilesUpTo(int bytes, Supplier<Outcome> command) throws Exception {
    limitFiles(Integer.toString(bytes));
    try {
      return command.get();
    } finally {
      limitFiles("unlimited");
    }
  }

  private static void limitFiles(String bytes) throws Exception {
    String process = "--pid=" + ProcessHandle.current().pid();
    assertThat(new ProcessBuilder("prlimit", process, "--fsize=" + bytes + ":").start().waitFor())
        .isZero();
  }
}
