package org.phraselab.runtime;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A small experiment on the first lines of the demo corpus, in a folder of its own. */
public final class TinyExperiment {
  /** Everything but the corpus: settings that make a run take a fraction of a second. */
  public static final String QUICK =
      """
      name = tiny
      text { tokenizer.type = whitespace, caser.type = none }
      extractor.max-length = 3
      features.lm.order = 3
      search.pop-limit = 10
      tuner { iterations = 1, n-best = 5 }
      metrics = [bleu]
      """;

  private static final String CORPUS =
      """
      corpus {
        train { source = train.de, target = train.en }
        dev { source = dev.de, target = dev.en }
        test { source = test.de, target = test.en }
      }
      """;

  private final Path folder;

  /** Writes the corpus, and {@code tiny.conf} with these further lines. */
  public TinyExperiment(Path folder, String... lines) throws IOException {
    this.folder = Files.createDirectories(folder);
    for (String name : List.of("train.de", "train.en", "dev.de", "dev.en", "test.de", "test.en")) {
      List<String> all = Files.readAllLines(Program.ROOT.resolve("experiments/demo").resolve(name));
      Files.write(file(name), all.subList(0, name.startsWith("train") ? 120 : 7));
    }
    Files.writeString(config(), CORPUS + QUICK + String.join("\n", lines));
  }

  /** A file in the experiment's folder. */
  public Path file(String name) {
    return folder.resolve(name);
  }

  /** The experiment file. */
  public Path config() {
    return file("tiny.conf");
  }

  /** The workspace that its commands use. */
  public Path workspace() {
    return file("workspace");
  }

  /** Replaces the first line of a file. */
  public void changeFirstLine(String name, String line) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(file(name)));
    lines.set(0, line);
    Files.write(file(name), lines);
  }

  /** Any command, in this workspace. */
  public Outcome call(Object... arguments) {
    return InProcess.run(
        Stream.concat(Stream.of(arguments), Stream.of("--workspace", workspace())).toArray());
  }

  /** {@code run --json} with these lines of {@code --set}, whether it succeeds or not. */
  public Outcome attempt(String... sets) {
    List<Object> arguments = new ArrayList<>(List.of("run", config(), "--json"));
    Stream.of(sets).forEach(line -> arguments.addAll(List.of("--set", line)));
    return call(arguments.toArray());
  }

  /** The same, which must succeed. */
  @CanIgnoreReturnValue
  public List<PrintedRun> run(String... sets) {
    return PrintedRun.all(attempt(sets).succeeded());
  }
}
