package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.internal.engine.execute.MemoryBound;

/** The two launcher scripts. Where only their own logic counts, Java and Maven are stand-ins. */
class LauncherIT {
  /** Prints its arguments, and writes a class-data archive if asked to. */
  private static final String JAVA =
      """
      #!/bin/sh
      for argument; do
        echo "$argument"
        case $argument in
          -XX:ArchiveClassesAtExit=*) echo classes >"${argument#*=}"; echo made >>log ;;
        esac
      done
      """;

  private static final String MAVEN =
      """
      #!/bin/sh
      echo built | tee -a log
      mkdir -p framework-runtime/target/phraselab/bin framework-runtime/target/built
      cp /bin/echo framework-runtime/target/phraselab/bin/phraselab
      """;

  @TempDir Path folder;

  @Test
  void accentsSurviveTheCLocale() throws IOException {
    Path script =
        executable(
            "accents",
            """
            #!/bin/sh
            echo 'ein grünes Haus am See' >'grün é.txt'
            "$1" score --reference 'grün é.txt' --json <'grün é.txt'
            rm 'grün é.txt'
            "$1" grün
            """);
    Program program = Program.in(folder).with("LC_ALL", "C").with("LANG", "C");
    Outcome outcome = program.launchedBy(script).run(program.launcher());
    assertThat(outcome.out()).contains("100");
    outcome.refused("Unknown command 'grün'");
  }

  @Test
  void javaOptsMayChooseAnotherCollector() {
    Outcome outcome =
        Program.in(folder).with("JAVA_OPTS", "-Xmx64m -XX:+UseSerialGC").run("--version");
    assertThat(outcome.succeeded().out()).matches("Phraselab [0-9.]+\n");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void javaOptsAreReadOptionByOption() {
    String others = "-XX:+PrintCommandLineFlags -XX:+UseContainerSupport -XX:+DisableExplicitGC";
    assertThat(Program.in(folder).with("JAVA_OPTS", others).run("--version").succeeded().err())
        .contains("+UseParallelGC", "+DisableExplicitGC");
    String lines = "-XX:+UseSerialGC\n-Xmx64m\r\n-XX:+PrintCommandLineFlags\n";
    assertThat(Program.in(folder).with("JAVA_OPTS", lines).run("--version").succeeded().err())
        .contains("+UseSerialGC");
  }

  @Test
  void aMemoryBoundLimitsTheHeapAndOneTooSmallIsRefused() {
    Program program = Program.in(folder).with("JAVA_OPTS", "-XX:+PrintCommandLineFlags");
    assertThat(program.run("align", "--memory=0.5G", "--help").succeeded().err())
        .contains("-XX:MaxHeapSize=" + (new MemoryBound(512).heapMegabytes() << 20));
    program.run("align", "--memory", "50m").refused("The least that will do is 200m.");
  }

  @Test
  void classArchiveIsMadeOnceForEachBuild() throws IOException {
    executable("jdk/bin/java", JAVA);
    Path launcher =
        executable("home/bin/phraselab", Files.readString(Program.HOME.resolve("bin/phraselab")));
    Path jar = source("home/lib/framework-runtime.jar", "one");
    Program program =
        Program.in(folder).launchedBy(launcher).with("JAVA_HOME", folder.resolve("jdk"));
    assertThat(program.run("a b", "*").succeeded().lines())
        .endsWith("a b", "*")
        .noneMatch(argument -> argument.contains("SharedArchiveFile"));

    Path cache = Files.createDirectory(folder.resolve("home/cache"));
    assertThat(program.run().out()).contains("SharedArchiveFile").isEqualTo(program.run().out());
    assertThat(folder.resolve("log")).hasContent("made");

    source("home/lib/" + jar.getFileName(), "two"); // The same size and time, as in a real build.
    program.run().succeeded();
    assertThat(folder.resolve("log")).hasContent("made\nmade");
    assertThat(cache.toFile().list()).hasSize(1);
  }

  @Test
  void checkoutIsBuiltOnceAndAgainAfterAnEdit() throws IOException, InterruptedException {
    executable("tools/mvn", MAVEN);
    for (String module : List.of(".", "framework-runtime", "plugins/text")) {
      source(module + "/pom.xml", "");
      source(module + "/src/main/A.java", "");
    }
    Program program =
        Program.in(folder)
            .launchedBy(
                executable("phraselab", Files.readString(Program.ROOT.resolve("phraselab"))))
            .with("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    Process other = program.process("other").start();
    assertThat(program.run("results").succeeded().out()).isEqualTo("results\n");
    assertThat(other.waitFor()).isZero();
    assertThat(folder.resolve("log")).hasContent("built");

    Path stamp = folder.resolve("framework-runtime/target/built/stamp");
    Files.setLastModifiedTime(
        folder.resolve("plugins/text/src/main/A.java"),
        FileTime.from(Files.getLastModifiedTime(stamp).toInstant().plusSeconds(1)));
    Outcome rebuilt = program.run("results").succeeded();
    assertThat(rebuilt.out()).isEqualTo("results\n");
    assertThat(rebuilt.err()).contains("built");
  }

  private Path source(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.setLastModifiedTime(Files.writeString(file, text), FileTime.fromMillis(0));
  }

  private Path executable(String name, String text) throws IOException {
    return Files.setPosixFilePermissions(
        source(name, text), PosixFilePermissions.fromString("rwx------"));
  }
}
