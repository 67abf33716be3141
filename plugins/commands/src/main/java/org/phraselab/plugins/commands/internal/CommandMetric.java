package org.phraselab.plugins.commands.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.RunsCommand;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.metric.BatchMetric;

/**
 * The mean of the numbers that an outside program gives the translations. With several references
 * it gets a line for each, and a translation's score is their mean.
 */
@Extension
@ExtensionType(
    name = "command",
    summary = "The mean score by a program that reads 'source TAB translation TAB reference'.")
public final class CommandMetric implements BatchMetric, RunsCommand, AutoCloseable {
  /** The settings of the {@code command} metric. */
  public record Settings(
      @Setting(doc = Program.RUN_DOC) List<String> run,
      @Setting(byDefault = "{}", doc = Program.INPUTS_DOC) Map<String, Path> inputs,
      @Setting(byDefault = "[]", doc = Program.VERSION_DOC) List<String> version,
      @Setting(byDefault = "false", doc = LineScorer.STREAM_DOC) boolean stream,
      @Setting(byDefault = "20", min = 0.1, max = 1e6, doc = LineScorer.PATIENCE_DOC)
          double patience,
      @Setting(byDefault = "true", doc = "False for an error rate.") boolean higherIsBetter,
      @Setting(doc = "What tables and JSON call the metric.") Optional<String> name) {}

  private final Settings settings;
  private final Program program;
  private final LineScorer scorer;

  public CommandMetric(Settings settings, Scratch scratch) {
    this.settings = settings;
    program = new Program(settings.run(), settings.inputs(), settings.version(), scratch);
    scorer = new LineScorer(program, settings.stream(), settings.patience());
  }

  /** The sum of the scores, and the number of sentences. */
  @Override
  public int statisticCount() {
    return 2;
  }

  @Override
  public List<double[]> statistics(List<Item> batch) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Item item : batch) {
      for (String reference : item.references()) {
        lines.add(LineScorer.line(item.source().text(), item.translation(), reference));
      }
    }
    Iterator<double[]> answers = scorer.score(lines).iterator();
    List<double[]> statistics = new ArrayList<>();
    for (Item item : batch) {
      double sum = 0;
      for (int reference = 0; reference < item.references().size(); reference++) {
        sum += answers.next()[0];
      }
      statistics.add(new double[] {sum / item.references().size(), 1});
    }
    return statistics;
  }

  @Override
  public double score(double[] sums) {
    return sums[1] > 0 ? sums[0] / sums[1] : 0;
  }

  @Override
  public boolean higherIsBetter() {
    return settings.higherIsBetter();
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
