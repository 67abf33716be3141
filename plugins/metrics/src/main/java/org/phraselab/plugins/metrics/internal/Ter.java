package org.phraselab.plugins.metrics.internal;

import java.util.List;
import java.util.Locale;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.metric.Metric;

/**
 * TER = 100 e / r, where e counts the insertions, deletions, substitutions and shifts of word runs
 * that turn the hypothesis into its nearest reference, and r is the references' mean length (Snover
 * et al. 2006).
 */
@Extension
@ExtensionType(name = "ter", summary = "Edits and shifts per reference word, as in sacreBLEU.")
public final class Ter implements Metric {
  private static final int EDITS = 0;
  private static final int REFERENCE_LENGTH = 1;

  /** The settings of {@code ter}. */
  public record Settings(
      @Setting(byDefault = "true", doc = "Whether to ignore letter case.") boolean lowercase) {}

  private final boolean lowercase;

  public Ter(Settings settings) {
    lowercase = settings.lowercase();
  }

  @Override
  public int statisticCount() {
    return 2;
  }

  @Override
  public Scorer forReferences(List<String> references) {
    ReferenceWords words = new ReferenceWords(references, this::split);
    return hypothesis -> statistics(words.encode(hypothesis), words.references());
  }

  @Override
  public double score(double[] statistics) {
    if (statistics[REFERENCE_LENGTH] <= 0) {
      return statistics[EDITS] > 0 ? 100 : 0;
    }
    return 100 * statistics[EDITS] / statistics[REFERENCE_LENGTH];
  }

  @Override
  public boolean higherIsBetter() {
    return false;
  }

  @Override
  public String signature(int references) {
    return String.join(
        "|",
        "nrefs:" + references,
        "case:" + (lowercase ? "lc" : "mixed"),
        "tok:tercom|norm:no|punct:yes|asian:no");
  }

  private List<String> split(String line) {
    return Tokens.split(lowercase ? line.toLowerCase(Locale.ROOT) : line);
  }

  private static double[] statistics(int[] hypothesis, List<int[]> references) {
    int fewest = Integer.MAX_VALUE;
    double lengths = 0;
    for (int[] reference : references) {
      fewest = Math.min(fewest, new ShiftSearch(reference).edits(hypothesis));
      lengths += reference.length;
    }
    return new double[] {fewest, lengths / references.size()};
  }
}
