package org.phraselab.plugins.features.internal.pairs;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.TableStatistics;

/**
 * log p(t | s) and log p(s | t): relative frequencies (Koehn et al. 2003), or smoothed ones (Foster
 * et al. 2006). With n(k) the number of pairs whose count, rounded up, is k:
 *
 * <pre>
 * none         p(t | s) = c(s, t) / c(s)
 * good-turing  p(t | s) = c*(s, t) / c(s),  c* = (c + 1) n(c + 1) / n(c) for c below 10
 * kneser-ney   p(t | s) = (c(s, t) - D + D N(s, .) N(., t) / N(., .)) / c(s)
 * </pre>
 *
 * <p>Here D = n(1) / (n(1) + 2 n(2)), and N counts distinct pairs. A count below 1 loses the same
 * share as a count of 1.
 */
@Extension
@ExtensionType(
    name = "phrase-probability",
    summary = "The probability of each side of a pair given the other, from their counts.")
public final class PhraseProbability extends TwoWayFeature {
  private static final double LOWEST_SCORE = -100;

  private final Smoothing smoothing;

  /** How counts become probabilities. */
  public enum Smoothing {
    NONE,
    GOOD_TURING,
    KNESER_NEY
  }

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "kneser-ney", doc = "How to discount the counts of rare pairs.")
          Smoothing smoothing) {}

  public PhraseProbability(Settings settings) {
    this.smoothing = settings.smoothing();
  }

  @Override
  double forward(PhrasePair pair) {
    return logShare(smoothedCount(pair), pair.sourceCount());
  }

  @Override
  double backward(PhrasePair pair) {
    return logShare(smoothedCount(pair), pair.targetCount());
  }

  private double smoothedCount(PhrasePair pair) {
    return switch (smoothing) {
      case NONE -> pair.count();
      case GOOD_TURING -> goodTuring(pair.count(), pair.statistics());
      case KNESER_NEY -> kneserNey(pair);
    };
  }

  private static double goodTuring(double count, TableStatistics table) {
    if (count <= 0 || count > TableStatistics.MAX_COUNT - 1) {
      return count;
    }
    int rounded = (int) Math.ceil(count);
    double share =
        (rounded + 1)
            * table.pairsWithCount(rounded + 1)
            / (rounded * table.pairsWithCount(rounded));
    // In a small table the estimate can be 0, undefined, or more than the count itself.
    return share > 0 && share < 1 ? share * count : count;
  }

  private static double kneserNey(PhrasePair pair) {
    TableStatistics table = pair.statistics();
    double once = table.pairsWithCount(1);
    if (once == 0) {
      return pair.count();
    }
    double discount = Math.min(1, pair.count()) * once / (once + 2 * table.pairsWithCount(2));
    double backOff =
        (double) pair.sourceDiversity() * (double) pair.targetDiversity() / table.distinctPairs();
    return pair.count() - discount + discount * backOff;
  }

  private static double logShare(double part, double whole) {
    return part > 0
        ? Math.max(LOWEST_SCORE, StableMath.log(Math.min(1, part / whole)))
        : LOWEST_SCORE;
  }
}
