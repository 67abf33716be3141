package org.phraselab.runtime.internal.lab.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.Program;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.lab.records.Forgery;

/** Faults on the packaged program. After each, the same command gives the unbroken run's bytes. */
class FaultsIT {
  private static final String TUNING = "tuner { iterations = 4, tolerance = 0 }";
  private static final Pattern MILESTONE = Pattern.compile(": done in|Tuning iteration");

  @TempDir static Path shared;
  @TempDir Path folder;
  private TinyExperiment tiny;
  private Program program;

  @BeforeAll
  static void runUnbroken() throws IOException {
    Outcome outcome =
        quickToStart(shared).run("run", new TinyExperiment(shared, TUNING).config(), "--json");
    Files.writeString(shared.resolve("printed"), outcome.succeeded().out());
  }

  @BeforeEach
  void writeTheExperiment() throws IOException {
    tiny = new TinyExperiment(folder, TUNING);
    program = quickToStart(folder);
  }

  private static Program quickToStart(Path folder) {
    return Program.in(folder).with("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
  }

  private static PrintedRun printed(Path file) throws IOException {
    return PrintedRun.all(new Outcome(0, Files.readString(file), "")).get(0);
  }

  private void assertUnbroken(PrintedRun run) throws IOException {
    assertThat(run.digests()).isEqualTo(printed(shared.resolve("printed")).digests());
    assertThat(tiny.workspace().resolve("tmp")).isEmptyDirectory();
  }

  private Process start(String output, String... sets) throws IOException {
    Stream<String> flags = Stream.of(sets).flatMap(line -> Stream.of("--set", line));
    return program
        .process(Stream.concat(Stream.of("run", "tiny.conf", "--json"), flags).toArray())
        .redirectOutput(tiny.file(output).toFile())
        .start();
  }

  /** Reads the log to its end, and acts when a line has matched so often. */
  private static String follow(Process process, Pattern pattern, int times, Runnable action)
      throws IOException {
    StringBuilder log = new StringBuilder();
    int matches = 0;
    try (BufferedReader lines = process.errorReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        log.append(line).append('\n');
        if (pattern.matcher(line).find() && ++matches == times) {
          action.run();
        }
      }
    }
    return log.toString();
  }

  @Test
  void aRunThatIsKilledAgainAndAgainGoesOnFromWhatWasFinished() throws Exception {
    StringBuilder log = new StringBuilder();
    int attempts = 0;
    for (int exitCode = -1; exitCode != 0; attempts++) {
      assertThat(attempts).as(log.toString()).isLessThan(20);
      Process process = start("printed");
      log.append(follow(process, MILESTONE, 3, process.toHandle()::destroyForcibly));
      exitCode = process.waitFor();
    }

    assertThat(attempts).isGreaterThan(1);
    assertThat(
            log.toString()
                .lines()
                .filter(MILESTONE.asPredicate())
                .map(line -> line.replaceFirst(":.*", "")))
        .doesNotHaveDuplicates();
    assertUnbroken(printed(tiny.file("printed")));
  }

  @Test
  void anInterruptedRunStopsQuietlyAndLeavesNoLitter() throws Exception {
    Files.copy(Program.ROOT.resolve("experiments/demo/train.de"), tiny.file("long.de"));
    Files.copy(Program.ROOT.resolve("experiments/demo/train.en"), tiny.file("long.en"));
    Process process =
        start(
            "printed",
            "corpus.dev { source = long.de, target = long.en }",
            "search.pop-limit = 5000");
    // SIGTERM ends the JVM as Ctrl-C does, and unlike SIGINT is not ignored in a background job.
    String log = follow(process, Pattern.compile("^tune "), 1, process.toHandle()::destroy);

    assertThat(process.waitFor()).isNotZero();
    assertThat(log).doesNotContain("Exception", "failed", "tune: done");
    assertThat(tiny.workspace().resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void twoRunsAtOnceBothFinishAndComputeEachStepOnce() throws Exception {
    List<Process> processes = List.of(start("first"), start("second"));
    for (Process process : processes) {
      String log = follow(process, MILESTONE, 0, () -> {});
      assertThat(process.waitFor()).as(log).isZero();
    }
    PrintedRun first = printed(tiny.file("first"));
    PrintedRun second = printed(tiny.file("second"));

    assertThat(Stream.concat(first.computed().stream(), second.computed().stream()))
        .containsExactlyInAnyOrderElementsOf(first.digests().keySet());
    assertThat(second.id()).isEqualTo(first.id());
    assertUnbroken(first);
  }

  @Test
  void aFullDiskIsNamedAndSpoilsNothing() throws IOException {
    Files.createDirectory(tiny.file("small"));
    String mount = "mount -t tmpfs -o size=200k none small";
    assumeTrue(
        Files.isExecutable(Path.of("/usr/bin/unshare")) && inOwnMounts(mount).exitCode() == 0,
        "this system does not let a test mount a small file system of its own");

    Outcome full =
        inOwnMounts(
            mount
                + "; \"$0\" run tiny.conf --workspace small; s=$?; cp -R small workspace; exit $s");

    assertThat(full.exitCode()).isOne();
    assertThat(full.err()).contains("The disk is full").doesNotContain("\tat ");
    assertUnbroken(PrintedRun.all(program.run("run", "tiny.conf", "--json").succeeded()).get(0));
  }

  private Outcome inOwnMounts(String script) {
    return program
        .launchedBy(Path.of("/usr/bin/unshare"))
        .run("--map-root-user", "--mount", "sh", "-c", script, program.launcher());
  }

  @Test
  void aHeapThatIsTooSmallIsNamedWithTheWayOut() {
    Outcome outcome =
        program
            .with("JAVA_OPTS", "-Xmx24m")
            .run(
                "run",
                "tiny.conf",
                "--set",
                "search { type = stack, stack-size = 1000000, threshold = 0, distortion-limit = -1 }");

    assertThat(outcome.exitCode()).isOne();
    assertThat(outcome.err()).contains("Out of memory", "-Xmx").doesNotContain("\tat ");
  }

  @Test
  void aColleagueReproducesARecordFromTheirOwnCopyOfTheData() throws IOException {
    Path record = tiny.file("record");
    FileTrees.copy(printed(shared.resolve("printed")).stored().folder(), record);
    for (String name : List.of("config.conf", "record.json")) {
      Path file = record.resolve(name);
      Files.writeString(file, Files.readString(file).replace(shared.toString(), "/nowhere"));
    }
    Forgery.reseal(record);
    Outcome outcome =
        program
            .with("PHRASELAB_DATA", folder)
            .with(
                "JAVA_OPTS", "-Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Kathmandu")
            .run("rerun", record, "--threads", 1);

    assertThat(outcome.succeeded().out()).contains("reproduced");
    assertThat(outcome.err()).contains("Found corpus.train.source by its digest");
  }
}
