package org.phraselab.plugins.commands.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.api.Scratch;

/** An outside program as a config describes it. It runs without a shell, in an empty folder. */
final class Program {
  static final String RUN_DOC =
      "The program and its arguments. No shell reads them; {NAME} stands for that file of inputs.";
  static final String INPUTS_DOC =
      "The files that the program reads, such as its script, by name. Results are reused until"
          + " their contents change.";
  static final String VERSION_DOC =
      "A command such as [python3, --version]. Results are reused until its output changes.";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

  private final List<String> run;
  private final Map<String, Path> inputs;
  private final List<String> version;
  private final Scratch scratch;

  Program(List<String> run, Map<String, Path> inputs, List<String> version, Scratch scratch) {
    if (run.isEmpty() || run.get(0).isBlank()) {
      throw new InputException("'run' must name a program, as in run = [python3, \"{script}\"].");
    }
    this.run = run;
    this.inputs = inputs;
    this.version = version;
    this.scratch = scratch;
  }

  /** What the version probe prints on both streams, or nothing if there is no probe. */
  String version() throws IOException {
    if (version.isEmpty()) {
      return "";
    }
    try (RunningProgram probe = start(version, Map.of(), Streams.ALL_TO_LOG)) {
      probe.finish();
      return new String(Files.readAllBytes(probe.log()), UTF_8);
    }
  }

  /**
   * Runs the program to its end, with nothing on its standard input.
   *
   * @param more further placeholders, such as {@code output}
   * @param output where its standard output goes
   * @param log where its standard error goes
   */
  void run(Map<String, Path> more, Path output, Path log) throws IOException {
    Streams streams =
        builder -> builder.redirectOutput(output.toFile()).redirectError(log.toFile());
    try (RunningProgram program = start(run, more, streams)) {
      program.finish();
    }
  }

  /** Starts the program with pipes to its standard input and output. */
  RunningProgram start() throws IOException {
    return start(run, Map.of(), builder -> {});
  }

  private RunningProgram start(List<String> words, Map<String, Path> more, Streams streams)
      throws IOException {
    Map<String, Path> files = new HashMap<>(inputs);
    files.putAll(more);
    Path folder = scratch.newFolder();
    ProcessBuilder builder =
        new ProcessBuilder(words.stream().map(word -> filled(word, files)).toList())
            .directory(Files.createDirectory(folder.resolve("work")).toFile())
            .redirectError(folder.resolve("log").toFile());
    streams.redirect(builder);
    return new RunningProgram(builder, folder);
  }

  /** Braces around anything but a known name stay, since awk and Python need them. */
  private static String filled(String word, Map<String, Path> files) {
    return PLACEHOLDER
        .matcher(word)
        .replaceAll(
            match -> {
              Path file = files.get(match.group(1));
              return Matcher.quoteReplacement(
                  file == null ? match.group() : file.toAbsolutePath().toString());
            });
  }

  @FunctionalInterface
  private interface Streams {
    Streams ALL_TO_LOG =
        builder -> {
          Redirect log = builder.redirectError();
          builder.redirectErrorStream(true).redirectOutput(log);
        };

    void redirect(ProcessBuilder builder);
  }
}
