package org.phraselab.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.Experimental;
import org.phraselab.runtime.internal.lab.compare.Comparison;
import org.phraselab.runtime.internal.lab.compare.Result;

/**
 * How one system does on one test set under one metric, as {@code phraselab compare} reports it.
 *
 * @param system the variant's name, with its experiment's if several are compared
 * @param mean the score, averaged over the system's seeds
 * @param low the lower end of the mean's 95% bootstrap interval
 * @param difference from the first system; empty for that one, and for one with other metric
 *     settings
 */
@Experimental
public record SystemScore(
    String system,
    String test,
    String metric,
    double mean,
    double low,
    double high,
    Optional<Difference> difference) {
  /**
   * A system's mean minus the first system's.
   *
   * @param p the p-value of the approximate randomization test
   * @param holm that p-value, corrected for the number of systems
   * @param significant whether the corrected one is below 0.05
   */
  public record Difference(double delta, double p, double holm, boolean significant) {}

  static List<SystemScore> allOf(Comparison comparison) {
    List<SystemScore> scores = new ArrayList<>();
    for (Comparison.Measure measure : comparison.measures()) {
      for (Result result : measure.results()) {
        scores.add(
            new SystemScore(
                result.system().label(),
                measure.test().name(),
                measure.metric().name(),
                result.mean(),
                result.interval().low(),
                result.interval().high(),
                result
                    .difference()
                    .filter(each -> !comparison.isReference(result.system()))
                    .map(
                        each ->
                            new Difference(
                                each.delta(), each.p(), each.holm(), each.isSignificant()))));
      }
    }
    return List.copyOf(scores);
  }
}
