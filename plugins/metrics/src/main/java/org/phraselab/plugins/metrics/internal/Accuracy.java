package org.phraselab.plugins.metrics.internal;

import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.metric.Metric;

/** The share of lines that equal one of their references, however wide the spaces are. */
@Extension
@ExtensionType(name = "accuracy", summary = "The percentage of lines that equal a reference.")
public final class Accuracy implements Metric {
  private static final int RIGHT = 0;
  private static final int LINES = 1;

  /** The settings of {@code accuracy}. */
  public record Settings(
      @Setting(byDefault = "false", doc = "Whether to ignore letter case.") boolean lowercase) {}

  private final Words words;

  public Accuracy(Settings settings) {
    words = new Words(Tokenization.NONE, false, settings.lowercase());
  }

  @Override
  public int statisticCount() {
    return 2;
  }

  @Override
  public Scorer forReferences(List<String> references) {
    List<List<String>> right = references.stream().map(words::split).toList();
    return hypothesis -> new double[] {right.contains(words.split(hypothesis)) ? 1 : 0, 1};
  }

  @Override
  public double score(double[] statistics) {
    return statistics[LINES] > 0 ? 100 * statistics[RIGHT] / statistics[LINES] : 0;
  }

  @Override
  public String signature(int references) {
    return "nrefs:" + references + "|" + words.caseField();
  }
}
