package org.phraselab.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Launches the packaged program in a folder, as a user does. For {@code *IT} tests. */
public record Program(Path launcher, Path folder, Map<String, String> environment) {
  /** The checkout. */
  public static final Path ROOT =
      Path.of(System.getProperty("phraselab.root", "..")).toAbsolutePath();

  /** The installation that {@code mvn package} makes. */
  public static final Path HOME = ROOT.resolve("framework-runtime/target/phraselab");

  private static final int PATIENCE_MINUTES = 10;

  /** A run of a few seconds does not repay the optimizing compiler. */
  private static final String SHORT_LIVED = "-XX:TieredStopAtLevel=1";

  /** The program with this working folder, and so with its {@code workspace}. */
  public static Program in(Path folder) {
    return new Program(
        HOME.resolve("bin/phraselab"),
        folder,
        Map.of("PHRASELAB_WORKSPACE", "", "JAVA_OPTS", SHORT_LIVED));
  }

  /** The same with one more environment variable. */
  public Program with(String variable, Object value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value.toString());
    return new Program(launcher, folder, more);
  }

  /** Another executable in the same surroundings. */
  public Program launchedBy(Path other) {
    return new Program(other, folder, environment);
  }

  /** The process, not yet started, for tests that kill it or stream to it. */
  public ProcessBuilder process(Object... arguments) {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
    process.environment().putAll(environment);
    return process;
  }

  /** Runs a command to its end; each argument counts by its {@code toString()}. */
  public Outcome run(Object... arguments) {
    return pipe("", arguments);
  }

  /** The same, with text on standard input. */
  public Outcome pipe(String input, Object... arguments) {
    try {
      Path streams = Files.createTempDirectory("phraselab-streams");
      Path in = Files.writeString(streams.resolve("in"), input);
      Path out = streams.resolve("out");
      Path err = streams.resolve("err");
      int exitCode =
          await(
              process(arguments)
                  .redirectInput(in.toFile())
                  .redirectOutput(out.toFile())
                  .redirectError(err.toFile())
                  .start());
      Outcome outcome = new Outcome(exitCode, Files.readString(out), Files.readString(err));
      for (Path path : List.of(in, out, err, streams)) {
        Files.delete(path);
      }
      return outcome;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int await(Process process) {
    try {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        throw new AssertionError("The program hangs: " + process.info());
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    } finally {
      process.destroyForcibly();
    }
  }
}
