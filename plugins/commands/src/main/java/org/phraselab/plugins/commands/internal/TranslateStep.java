package org.phraselab.plugins.commands.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Progress;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.step.Experiment;
import org.phraselab.api.step.Folders;
import org.phraselab.api.step.StepType;
import org.phraselab.api.step.Task;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;
import org.phraselab.api.training.Trained;

/** A step that translates a text with another experiment's system, as back-translation needs. */
@Extension
@ExtensionType(
    name = "translate",
    summary = "Translates a text with another experiment's baseline.")
public final class TranslateStep implements StepType, Task.Sharded {
  private static final int BATCH_LINES = 10_000;

  /** The settings. */
  public record Settings(
      @Setting(doc = "The experiment whose tuned baseline translates.")
          Trained<Experiment> experiment,
      @Setting(doc = "The raw text to translate, a sentence a line.") List<Path> input) {}

  private final Settings settings;
  private final TextFiles files;
  private final Workers workers;
  private final Progress progress;

  public TranslateStep(Settings settings, TextFiles files, Workers workers, Progress progress) {
    this.settings = settings;
    this.files = files;
    this.workers = workers;
    this.progress = progress;
  }

  @Override
  public void runShard(int shard, int shards, Folders folders) throws IOException {
    long lines = forEachLine(0, 0, line -> {});
    long start = lines * shard / shards;
    long end = lines * (shard + 1) / shards;
    List<String> batch = new ArrayList<>();
    try (Writer out = Files.newBufferedWriter(folders.text());
        Progress.Meter meter = progress.start("translate", end - start)) {
      forEachLine(
          start,
          end,
          line -> {
            batch.add(line);
            if (batch.size() == BATCH_LINES) {
              translate(batch, out, meter);
            }
          });
      translate(batch, out, meter);
    }
  }

  /** Hands over the lines in a range, and returns the number of all lines. */
  private long forEachLine(long start, long end, Workers.Consumer<String> action)
      throws IOException {
    long number = 0;
    for (Path input : settings.input()) {
      try (Lines lines = files.open(input)) {
        for (String line = lines.next(); line != null; line = lines.next(), number++) {
          if (number >= start && number < end) {
            action.accept(line);
          }
        }
      }
    }
    return number;
  }

  private void translate(List<String> batch, Writer out, Progress.Meter meter) {
    Experiment system = settings.experiment().get();
    workers.<String>inOrder(
        batch.size(),
        (line, worker) -> system.translate(batch.get(line)),
        translation -> {
          out.write(translation + "\n");
          meter.advance(1);
        });
    batch.clear();
  }

  @Override
  public void join(List<Path> shards, Folders folders) throws IOException {
    try (OutputStream out = Files.newOutputStream(folders.text())) {
      for (Path shard : shards) {
        Files.copy(shard.resolve(Folders.TEXT), out);
      }
    }
  }
}
