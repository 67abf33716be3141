package org.phraselab.plugins.metrics.internal;

import java.util.List;
import java.util.function.Consumer;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.metric.Metric;

/**
 * BLEU = 100 min(1, exp(1 - r/c)) (p1 p2 p3 p4)^(1/4), for clipped n-gram precisions p, hypothesis
 * length c and closest reference length r (Papineni et al. 2002).
 *
 * <p>The k-th order without a match counts as 1/2^k matches, as in sacreBLEU. The sentence score
 * adds one to the counts of the higher orders (Lin and Och 2004), and to r so as not to favour
 * short sentences (Nakov et al. 2012).
 */
@Extension
@ExtensionType(name = "bleu", summary = "N-gram precision with a brevity penalty, as in sacreBLEU.")
public final class Bleu implements Metric {

  private static final int ORDER = 4;
  // The places of the statistics. The total of unigrams is the hypothesis' length.
  private static final int MATCHES = 0;
  private static final int TOTALS = ORDER;
  private static final int REFERENCE_LENGTH = 2 * ORDER;

  /** The settings of {@code bleu}. */
  public record Settings(
      @Setting(
              byDefault = Words.AUTO,
              doc =
                  "13a, intl, zh, char or none; auto is zh or char for a script without spaces, none for tokenized text, else 13a.")
          String tokenize,
      @Setting(byDefault = "false", doc = "Whether to ignore letter case.") boolean lowercase) {}

  private final Words words;

  public Bleu(Settings settings) {
    this(Words.of(settings.tokenize(), Tokenization.MTEVAL_13A, settings.lowercase()));
  }

  private Bleu(Words words) {
    this.words = words;
  }

  @Override
  public Metric forTokenizedText() {
    return new Bleu(words.forTokenizedText());
  }

  @Override
  public Metric forCorpus(List<String> references, Consumer<String> notices) {
    return new Bleu(words.forCorpus("BLEU", references, notices));
  }

  @Override
  public int statisticCount() {
    return REFERENCE_LENGTH + 1;
  }

  @Override
  public Scorer forReferences(List<String> references) {
    ReferenceWords ids = new ReferenceWords(references, words::split);
    Ngrams ngrams = new Ngrams(ids.references(), ORDER);
    return new Scorer() {
      @Override
      public double[] statistics(String hypothesis) {
        return count(ids.encode(hypothesis), ngrams, ids.references());
      }

      @Override
      public double[] statisticsOfTokens(List<String> tokens) {
        return count(ids.encode(words.split(tokens)), ngrams, ids.references());
      }
    };
  }

  @Override
  public double score(double[] statistics) {
    return score(statistics, ORDER);
  }

  /** With the effective order, as sacreBLEU scores a sentence: no more than its number of words. */
  @Override
  public double reportedSentenceScore(double[] statistics) {
    return score(statistics, (int) Math.min(ORDER, statistics[TOTALS]));
  }

  private static double score(double[] statistics, int order) {
    if (statistics[MATCHES] <= 0 || statistics[TOTALS + order - 1] <= 0) {
      return 0;
    }
    double product = 1;
    double stopgap = 1;
    for (int n = 0; n < order; n++) {
      double matches = statistics[MATCHES + n];
      if (matches <= 0) {
        stopgap /= 2;
        matches = stopgap;
      }
      product *= matches / statistics[TOTALS + n];
    }
    double shortfall = (statistics[REFERENCE_LENGTH] / statistics[TOTALS]) - 1;
    double brevityPenalty = shortfall > 0 ? StableMath.exp(-shortfall) : 1;
    double mean =
        order == ORDER ? Math.sqrt(Math.sqrt(product)) : StrictMath.pow(product, 1.0 / order);
    return 100 * brevityPenalty * mean;
  }

  @Override
  public double sentenceScore(double[] statistics) {
    double[] smoothed = statistics.clone();
    for (int n = 1; n < ORDER; n++) {
      smoothed[MATCHES + n]++;
      smoothed[TOTALS + n]++;
    }
    smoothed[REFERENCE_LENGTH]++;
    return score(smoothed);
  }

  @Override
  public String signature(int references) {
    return String.join(
        "|",
        "nrefs:" + references,
        words.caseField(),
        "eff:no",
        words.tokenizationField(),
        "smooth:exp");
  }

  private double[] count(int[] hypothesis, Ngrams ngrams, List<int[]> references) {
    double[] statistics = new double[statisticCount()];
    int[] matches = ngrams.matches(hypothesis);
    for (int n = 0; n < ORDER; n++) {
      statistics[MATCHES + n] = matches[n];
      statistics[TOTALS + n] = Ngrams.total(hypothesis.length, n + 1);
    }
    statistics[REFERENCE_LENGTH] = closestLength(references, hypothesis.length);
    return statistics;
  }

  /** Of two that are equally close, the shorter. */
  private static int closestLength(List<int[]> references, int length) {
    int closest = references.get(0).length;
    for (int[] reference : references) {
      int nearer = Math.abs(closest - length) - Math.abs(reference.length - length);
      if (nearer > 0 || (nearer == 0 && reference.length < closest)) {
        closest = reference.length;
      }
    }
    return closest;
  }
}
