package org.phraselab.plugins.metrics.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.metric.Metric;

/**
 * TER = 100 e / r, where e counts the insertions, deletions, substitutions and shifts of word runs
 * that turn the hypothesis into its nearest reference, and r is the references' mean length (Snover
 * et al. 2006).
 */
@Extension
@ExtensionType(name = "ter", summary = "Edits and shifts per reference word, as in sacreBLEU.")
public final class Ter implements Metric {
  /** The settings of {@code ter}. */
  public record Settings(
      @Setting(byDefault = "true", doc = "Whether to ignore letter case.") boolean lowercase,
      @Setting(
              doc =
                  "Whether to split off punctuation. If neither this nor asian is set, both are on for Chinese and Japanese.")
          Optional<Boolean> normalized,
      @Setting(doc = "Whether normalized and no-punct also handle Chinese and Japanese characters.")
          Optional<Boolean> asian,
      @Setting(byDefault = "false", doc = "Whether to remove punctuation.") boolean noPunct) {}

  private final Settings settings;
  private final Tercom tercom;

  public Ter(Settings settings) {
    this(settings, false);
  }

  private Ter(Settings settings, boolean asianByDefault) {
    this.settings = settings;
    tercom =
        new Tercom(
            settings.lowercase(),
            settings.normalized().orElse(asianByDefault),
            settings.noPunct(),
            settings.asian().orElse(asianByDefault));
  }

  @Override
  public Metric forCorpus(List<String> references, Consumer<String> notices) {
    Writing writing = Writing.of(references);
    if (writing == Writing.SPACED
        || (writing != Writing.UNSPACED && tercom.normalized() && tercom.asian())) {
      return this;
    }
    String cause = "The references are " + writing.description() + ", so TER ";
    if (writing != Writing.UNSPACED
        && settings.normalized().isEmpty()
        && settings.asian().isEmpty()) {
      notices.accept(cause + "uses its settings normalized and asian.");
      return new Ter(settings, true);
    }
    notices.accept(
        cause
            + "takes whole sentences or phrases for words, and means little. "
            + (writing == Writing.UNSPACED
                ? "The metric cer counts edits of characters."
                : "With both normalized and asian it splits them."));
    return this;
  }

  @Override
  public int statisticCount() {
    return ErrorRate.STATISTICS;
  }

  @Override
  public Scorer forReferences(List<String> references) {
    ReferenceWords words =
        new ReferenceWords(references.stream().map(tercom::prepare).toList(), tercom::split);
    return hypothesis -> statistics(words.encode(hypothesis), words.references());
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
    return "nrefs:" + references + "|" + tercom.signature();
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
