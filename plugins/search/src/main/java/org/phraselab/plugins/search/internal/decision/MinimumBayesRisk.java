package org.phraselab.plugins.search.internal.decision;

import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.decision.DecisionRule;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.metric.Metric;

/**
 * Minimum Bayes risk: argmax over t of the sum over t' of P(t') similarity(t, t'), both from the
 * n-best list (Kumar and Byrne 2004).
 *
 * <p>P(t') is in proportion to exp(sharpness score(t') / gap), where gap is the lead of the list's
 * best score over its median. So scaling all weights changes nothing. With the setting scale, P(t')
 * is in proportion to exp(scale score(t')), as in Moses.
 */
@Extension
@ExtensionType(
    name = "mbr",
    summary = "Minimum Bayes risk: the translation that is most like the rest of the n-best list.")
public final class MinimumBayesRisk implements DecisionRule {
  /** The settings of {@code mbr}. */
  public record Settings(
      @Setting(byDefault = "200", min = 1, max = 10_000, doc = "The size of the n-best list.")
          int candidates,
      @Setting(
              byDefault = "5",
              min = 0,
              max = 1e6,
              doc = "The log odds of the best candidate against the median one.")
          double sharpness,
      @Setting(doc = "The metric that compares candidates. Without one, a fast smoothed BLEU.")
          Optional<Metric> metric,
      @Setting(
              min = 0,
              max = 1e6,
              doc = "In place of sharpness, a factor for the model scores, as Moses' mbr-scale.")
          Optional<Double> scale) {}

  private final Settings settings;

  public MinimumBayesRisk(Settings settings) {
    this.settings = settings;
  }

  @Override
  public int candidates() {
    return settings.candidates();
  }

  @Override
  public int choose(List<Candidate> candidates) {
    double[] odds = odds(candidates);
    Similarity similarity = similarity(candidates.stream().map(Candidate::words).toList());
    int best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int hypothesis = 0; hypothesis < odds.length; hypothesis++) {
      double expected = 0;
      for (int reference = 0; reference < odds.length; reference++) {
        expected += odds[reference] * similarity.of(hypothesis, reference);
      }
      if (expected > highest) {
        highest = expected;
        best = hypothesis;
      }
    }
    return best;
  }

  private Similarity similarity(List<List<String>> candidates) {
    return settings
        .metric()
        .map(metric -> Similarity.by(metric.forTokenizedText(), candidates))
        .orElseGet(() -> new PairwiseBleu(candidates));
  }

  /** Each candidate's probability over that of the best. */
  private double[] odds(List<Candidate> candidates) {
    double top = candidates.get(0).modelScore();
    double median = candidates.get(candidates.size() / 2).modelScore();
    double gap = settings.scale().isPresent() ? 1 : Math.max(Double.MIN_NORMAL, top - median);
    double sharpness = settings.scale().orElse(settings.sharpness());
    return candidates.stream()
        .mapToDouble(candidate -> Math.min(0, candidate.modelScore() - top))
        .map(lag -> StableMath.exp(sharpness * lag / gap))
        .toArray();
  }
}
