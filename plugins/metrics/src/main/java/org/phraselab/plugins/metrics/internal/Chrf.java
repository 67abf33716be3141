package org.phraselab.plugins.metrics.internal;

import java.util.List;
import java.util.Locale;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.metric.Metric;

/**
 * chrF = 100 (1 + b^2) P R / (b^2 P + R), for the mean precision P and mean recall R of character
 * n-grams (Popović 2015). As in sacreBLEU, spaces are left out, the means are over the orders that
 * occur, and each sentence counts with its best reference.
 */
@Extension
@ExtensionType(name = "chrf", summary = "F-score of character n-grams, as in sacreBLEU.")
public final class Chrf implements Metric {
  // The places of the statistics within each order's three.
  private static final int MATCHES = 0;
  private static final int HYPOTHESIS_TOTAL = 1;
  private static final int REFERENCE_TOTAL = 2;
  private static final int PER_ORDER = 3;

  /** The settings of {@code chrf}. */
  public record Settings(
      @Setting(byDefault = "6", min = 1, max = 20, doc = "The longest n-gram, in characters.")
          int order,
      @Setting(byDefault = "2", min = 1, max = 100, doc = "The weight of recall against precision.")
          int beta,
      @Setting(byDefault = "false", doc = "Whether to ignore letter case.") boolean lowercase) {}

  private record Reference(Ngrams ngrams, int length) {}

  private final Settings settings;

  public Chrf(Settings settings) {
    this.settings = settings;
  }

  @Override
  public int statisticCount() {
    return PER_ORDER * settings.order();
  }

  @Override
  public Scorer forReferences(List<String> references) {
    List<Reference> prepared = references.stream().map(this::prepare).toList();
    return hypothesis -> bestStatistics(characters(hypothesis), prepared);
  }

  @Override
  public double score(double[] statistics) {
    double precision = 0;
    double recall = 0;
    int orders = 0;
    for (int at = 0; at < statistics.length; at += PER_ORDER) {
      if (statistics[at + HYPOTHESIS_TOTAL] > 0 && statistics[at + REFERENCE_TOTAL] > 0) {
        precision += statistics[at + MATCHES] / statistics[at + HYPOTHESIS_TOTAL];
        recall += statistics[at + MATCHES] / statistics[at + REFERENCE_TOTAL];
        orders++;
      }
    }
    if (precision <= 0) {
      return 0;
    }
    precision /= orders;
    recall /= orders;
    int betaSquared = settings.beta() * settings.beta();
    return 100 * ((1 + betaSquared) * precision * recall / ((betaSquared * precision) + recall));
  }

  @Override
  public String signature(int references) {
    return String.join(
        "|",
        "nrefs:" + references,
        "case:" + (settings.lowercase() ? "lc" : "mixed"),
        "eff:yes",
        "nc:" + settings.order(),
        "nw:0",
        "space:no",
        "beta:" + settings.beta());
  }

  private Reference prepare(String line) {
    int[] characters = characters(line);
    return new Reference(new Ngrams(List.of(characters), settings.order()), characters.length);
  }

  private int[] characters(String line) {
    String cased = settings.lowercase() ? line.toLowerCase(Locale.ROOT) : line;
    return String.join("", Tokens.split(cased)).codePoints().toArray();
  }

  private double[] bestStatistics(int[] hypothesis, List<Reference> references) {
    double[] best = statistics(hypothesis, references.get(0));
    for (Reference reference : references.subList(1, references.size())) {
      double[] statistics = statistics(hypothesis, reference);
      if (score(statistics) > score(best)) {
        best = statistics;
      }
    }
    return best;
  }

  private double[] statistics(int[] hypothesis, Reference reference) {
    double[] statistics = new double[statisticCount()];
    int[] matches = reference.ngrams().matches(hypothesis);
    for (int n = 0; n < Math.min(matches.length, reference.length()); n++) {
      statistics[(PER_ORDER * n) + MATCHES] = matches[n];
      statistics[(PER_ORDER * n) + HYPOTHESIS_TOTAL] = Ngrams.total(hypothesis.length, n + 1);
      statistics[(PER_ORDER * n) + REFERENCE_TOTAL] = Ngrams.total(reference.length(), n + 1);
    }
    return statistics;
  }
}
