package org.phraselab.plugins.metrics.internal;

import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.metric.Metric;

/** Character error rate: {@link Wer} over code points, with one space between two words. */
@Extension
@ExtensionType(name = "cer", summary = "Character error rate: edits per reference character.")
public final class Cer implements Metric {
  /** The settings of {@code cer}. */
  public record Settings(
      @Setting(byDefault = "false", doc = "Whether to ignore letter case.") boolean lowercase) {}

  private final Words words;

  public Cer(Settings settings) {
    words = new Words(Tokenization.NONE, false, settings.lowercase());
  }

  @Override
  public int statisticCount() {
    return ErrorRate.STATISTICS;
  }

  @Override
  public Scorer forReferences(List<String> references) {
    List<int[]> right = references.stream().map(this::characters).toList();
    return hypothesis -> ErrorRate.nearest(characters(hypothesis), right);
  }

  @Override
  public double score(double[] statistics) {
    return ErrorRate.score(statistics);
  }

  @Override
  public boolean higherIsBetter() {
    return false;
  }

  @Override
  public String signature(int references) {
    return "nrefs:" + references + "|" + words.caseField();
  }

  private int[] characters(String line) {
    return String.join(" ", words.split(line)).codePoints().toArray();
  }
}
