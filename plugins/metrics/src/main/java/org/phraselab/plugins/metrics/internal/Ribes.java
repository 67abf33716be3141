package org.phraselab.plugins.metrics.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.metric.Metric;

/**
 * RIBES = 100 NKT P^alpha BP^beta (Isozaki et al. 2010). Of the hypothesis' words that have a place
 * in the reference, NKT is the share of pairs that keep their order, and P is their share of all
 * its words. BP is BLEU's brevity penalty. A corpus gets the mean of its sentences, each with its
 * best reference.
 */
@Extension
@ExtensionType(name = "ribes", summary = "Rank correlation of word order, for distant languages.")
public final class Ribes implements Metric {
  private static final int SUM = 0;
  private static final int SENTENCES = 1;

  /** The settings of {@code ribes}. */
  public record Settings(
      @Setting(byDefault = "0.25", min = 0, max = 10, doc = "The exponent of word precision.")
          double alpha,
      @Setting(byDefault = "0.1", min = 0, max = 10, doc = "The exponent of the brevity penalty.")
          double beta,
      @Setting(byDefault = Words.AUTO, doc = Words.TOKENIZE_DOC) String tokenize,
      @Setting(byDefault = "true", doc = "Whether to ignore letter case.") boolean lowercase) {}

  private final Settings settings;
  private final Words words;

  public Ribes(Settings settings) {
    this(settings, Words.of(settings.tokenize(), Tokenization.NONE, settings.lowercase()));
  }

  private Ribes(Settings settings, Words words) {
    this.settings = settings;
    this.words = words;
  }

  @Override
  public Metric forCorpus(List<String> references, Consumer<String> notices) {
    return new Ribes(settings, words.forCorpus("RIBES", references, notices));
  }

  @Override
  public int statisticCount() {
    return 2;
  }

  @Override
  public Scorer forReferences(List<String> references) {
    ReferenceWords ids = new ReferenceWords(references, words::split);
    return line -> {
      int[] hypothesis = ids.encode(line);
      double best = 0;
      for (int[] reference : ids.references()) {
        best = Math.max(best, sentence(hypothesis, reference));
      }
      return new double[] {best, 1};
    };
  }

  @Override
  public double score(double[] statistics) {
    return statistics[SENTENCES] > 0 ? 100 * statistics[SUM] / statistics[SENTENCES] : 0;
  }

  @Override
  public String signature(int references) {
    return String.join(
        "|",
        "nrefs:" + references,
        words.caseField(),
        words.tokenizationField(),
        "alpha:" + plain(settings.alpha()),
        "beta:" + plain(settings.beta()));
  }

  private double sentence(int[] hypothesis, int[] reference) {
    int[] places = WordPlaces.of(hypothesis, reference);
    if (places.length == 0 || (places.length == 1 && reference.length > 1)) {
      return 0;
    }
    double precision = (double) places.length / hypothesis.length;
    double shortfall = Math.max(0, ((double) reference.length / hypothesis.length) - 1);
    return ascendingShare(places)
        * StrictMath.pow(precision, settings.alpha())
        * StrictMath.exp(-settings.beta() * shortfall);
  }

  private static double ascendingShare(int[] places) {
    long ascending = 0;
    long pairs = 0;
    for (int later = 1; later < places.length; later++) {
      pairs += later;
      for (int earlier = 0; earlier < later; earlier++) {
        ascending += places[earlier] < places[later] ? 1 : 0;
      }
    }
    return pairs == 0 ? 1 : (double) ascending / pairs;
  }

  private static String plain(double number) {
    return new BigDecimal(number, MathContext.DECIMAL64).stripTrailingZeros().toPlainString();
  }
}
