package org.phraselab.plugins.commands.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.RunsCommand;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.rescoring.Rescorer;

/** Scores translations with an outside program. Each number that it writes is a score. */
@Extension
@ExtensionType(
    name = "command",
    summary = "A program that reads 'source TAB translation' and writes a line of scores for each.")
public final class CommandRescorer implements Rescorer, RunsCommand, AutoCloseable {
  /** The settings of the {@code command} rescorer. */
  public record Settings(
      @Setting(doc = Program.RUN_DOC) List<String> run,
      @Setting(byDefault = "{}", doc = Program.INPUTS_DOC) Map<String, Path> inputs,
      @Setting(byDefault = "[]", doc = Program.VERSION_DOC) List<String> version,
      @Setting(byDefault = "false", doc = LineScorer.STREAM_DOC) boolean stream,
      @Setting(byDefault = "20", min = 0.1, max = 1e6, doc = LineScorer.PATIENCE_DOC)
          double patience) {}

  private final Program program;
  private final LineScorer scorer;

  public CommandRescorer(Settings settings, Scratch scratch) {
    program = new Program(settings.run(), settings.inputs(), settings.version(), scratch);
    scorer = new LineScorer(program, settings.stream(), settings.patience());
  }

  @Override
  public List<double[]> score(List<Candidate> batch) throws IOException {
    return scorer.score(
        batch.stream().map(each -> LineScorer.line(each.source().text(), each.text())).toList());
  }

  @Override
  public String programVersion() throws IOException {
    return program.version();
  }

  @Override
  public void close() {
    scorer.close();
  }
}
