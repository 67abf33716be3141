package org.phraselab.runtime.internal.smt.tune;

import java.util.List;
import org.phraselab.api.Setting;
import org.phraselab.api.metric.Metric;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The keys of the {@code tuner} block that belong to the loop, whatever the tuner's type. */
public record TuningSettings(
    @Setting(byDefault = "{ type = bleu }", doc = "What tuning improves.") Metric metric,
    @Setting(byDefault = "8", min = 1, max = 1000, doc = "The most times that weights are renewed.")
        int iterations,
    @Setting(
            byDefault = "100",
            min = 2,
            max = 10_000,
            doc = "The most candidates for a sentence in one iteration.")
        int nBest,
    @Setting(
            byDefault = "0.05",
            min = 0,
            max = 1,
            doc = "Weights have settled once they move by less than this share of their length.")
        double tolerance) {
  private static final Logger LOG = LoggerFactory.getLogger(TuningSettings.class);

  /** These settings with the choices that {@code score} would make for the same references. */
  TuningSettings forCorpus(List<String> references) {
    return new TuningSettings(
        metric.forCorpus(references, LOG::warn), iterations, nBest, tolerance);
  }
}
