package org.phraselab.plugins.features.internal.pairs;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.training.Trained;
import org.phraselab.api.training.WordTranslations;

/**
 * The probability of a pair under IBM Model 1 (Brown et al. 1993), which needs no links. With I
 * source words, and s_0 the empty word:
 *
 * <pre>
 * p(t | s) = product over j of (sum over i from 0 to I of w(t_j | s_i)) / (I + 1)
 * </pre>
 */
@Extension
@ExtensionType(name = "ibm1-score", summary = "The IBM Model 1 probability of a pair, both ways.")
public final class Ibm1Score extends TwoWayFeature {
  private final Lexicon lexicon;
  private final double floor;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "{ type = ibm1 }", doc = "The word translation probabilities.")
          Trained<WordTranslations> translations,
      @Setting(
              byDefault = "1e-40",
              min = LogProduct.LEAST_FACTOR,
              max = 1,
              doc = "The least probability of a word pair; it stands in for unseen ones.")
          double floor) {}

  @FunctionalInterface
  private interface Direction {
    double probability(int given, int explained);
  }

  public Ibm1Score(Settings settings) {
    this.lexicon = new Lexicon(settings.translations());
    this.floor = settings.floor();
  }

  @Override
  double forward(PhrasePair pair) {
    return logProbability(
        lexicon.sourceIds(pair.source()),
        lexicon.targetIds(pair.target()),
        lexicon.translations()::forward);
  }

  @Override
  double backward(PhrasePair pair) {
    WordTranslations words = lexicon.translations();
    return logProbability(
        lexicon.targetIds(pair.target()),
        lexicon.sourceIds(pair.source()),
        (target, source) -> words.backward(source, target));
  }

  private double logProbability(int[] given, int[] explained, Direction direction) {
    LogProduct probability = new LogProduct();
    for (int word : explained) {
      double sum = Math.max(floor, direction.probability(WordTranslations.NULL, word));
      for (int other : given) {
        sum += Math.max(floor, direction.probability(other, word));
      }
      probability.multiply(sum / (given.length + 1));
    }
    return probability.log();
  }
}
