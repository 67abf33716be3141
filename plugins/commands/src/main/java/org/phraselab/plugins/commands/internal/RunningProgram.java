package org.phraselab.plugins.commands.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phraselab.api.InputException;

/**
 * One run of a {@link Program}. Its standard error goes to a file, so it can never block on that.
 * Closing it ends the process and its children, as does the end of Phraselab.
 */
final class RunningProgram implements AutoCloseable {
  private static final int LAST_LINES = 10;
  private static final int LAST_BYTES = 4000;
  private static final int LONGEST_COMMAND = 200;

  private final Process process;
  private final String command;
  private final Path folder;
  private final Path log;
  private final Thread atExit = new Thread(this::kill);

  RunningProgram(ProcessBuilder builder, Path folder) {
    String words = String.join(" ", builder.command()).replaceAll("\\s+", " ");
    this.command =
        words.length() > LONGEST_COMMAND ? words.substring(0, LONGEST_COMMAND) + "..." : words;
    this.folder = folder;
    this.log = builder.redirectError().file().toPath();
    try {
      this.process = builder.start();
    } catch (IOException e) {
      String reason = e.getCause() == null ? e.getMessage() : e.getCause().getMessage();
      throw new InputException(
          ("Cannot run '%s' (%s). Give a program on the PATH, and each argument as an element of"
                  + " its own. Name a script of yours under inputs, as in inputs.script = my.py,"
                  + " run = [python3, \"{script}\"].")
              .formatted(builder.command().get(0), reason),
          e);
    }
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Process process() {
    return process;
  }

  Path log() {
    return log;
  }

  /** Closes the program's input and waits for its end, which must be a success. */
  void finish() throws IOException {
    process.getOutputStream().close();
    awaitSuccess();
  }

  /** Waits for the program's end, which must be a success. */
  void awaitSuccess() throws IOException {
    try {
      if (process.waitFor() != 0) {
        throw failure("failed with exit code " + process.exitValue() + ".");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for " + command);
    }
  }

  /** An error that names the command and shows the last lines of its standard error. */
  InputException failure(String problem) throws IOException {
    List<String> lines = lastLines();
    return new InputException(
        ("The command '" + command + "' " + problem)
            + (lines.isEmpty()
                ? " It wrote nothing to standard error."
                : lines.stream()
                    .collect(
                        Collectors.joining("\n  ", " Its standard error ends with:\n  ", ""))));
  }

  private List<String> lastLines() throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - LAST_BYTES));
      List<String> lines =
          new String(in.readNBytes(LAST_BYTES), UTF_8)
              .lines()
              .filter(line -> !line.isBlank())
              .map(line -> line.replaceAll("[\\p{Cc}&&[^\t]]", "?"))
              .toList();
      return lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size());
    }
  }

  /** By handle, since {@link Process#destroy} would wait for a thread that is stuck in a write. */
  private void kill() {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.toHandle().destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Override
  public void close() {
    kill();
    try (Stream<Path> files = Files.walk(folder)) {
      Runtime.getRuntime().removeShutdownHook(atExit);
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | RuntimeException e) {
      // Phraselab is ending, or a child still writes; the scratch space is removed later anyway.
    }
  }
}
