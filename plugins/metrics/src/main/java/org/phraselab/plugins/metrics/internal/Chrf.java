package org.phraselab.plugins.metrics.internal;

import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.metric.Metric;

/**
 * chrF = 100 (1 + b^2) P R / (b^2 P + R), for the mean precision P and mean recall R of character
 * n-grams (Popović 2015). As in sacreBLEU, spaces are left out, the means are over the orders that
 * occur, and each sentence counts with its best reference. chrF++ adds word unigrams and bigrams as
 * two more orders (Popović 2017).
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
      @Setting(byDefault = "false", doc = "Whether to ignore letter case.") boolean lowercase,
      @Setting(byDefault = "0", min = 0, max = 20, doc = "The longest word n-gram; 2 gives chrF++.")
          int wordOrder,
      @Setting(byDefault = "false", doc = "Whether spaces count as characters.")
          boolean whitespace) {}

  /** One reference's n-grams of characters, or of words. */
  private record Sequence(Ngrams ngrams, int length) {
    Sequence(int[] symbols, int order) {
      this(new Ngrams(List.of(symbols), order), symbols.length);
    }

    void count(int[] hypothesis, double[] statistics, int firstOrder) {
      int[] matches = ngrams.matches(hypothesis);
      for (int n = 0; n < Math.min(matches.length, length); n++) {
        int at = PER_ORDER * (firstOrder + n);
        statistics[at + MATCHES] = matches[n];
        statistics[at + HYPOTHESIS_TOTAL] = Ngrams.total(hypothesis.length, n + 1);
        statistics[at + REFERENCE_TOTAL] = Ngrams.total(length, n + 1);
      }
    }
  }

  private record Reference(Sequence characters, Sequence words) {}

  private final Settings settings;

  public Chrf(Settings settings) {
    this.settings = settings;
  }

  @Override
  public int statisticCount() {
    return PER_ORDER * (settings.order() + settings.wordOrder());
  }

  @Override
  public Scorer forReferences(List<String> references) {
    ReferenceWords ids = new ReferenceWords(references, this::words);
    List<Reference> prepared = new ArrayList<>();
    for (int i = 0; i < references.size(); i++) {
      prepared.add(
          new Reference(
              new Sequence(characters(references.get(i)), settings.order()),
              new Sequence(ids.references().get(i), settings.wordOrder())));
    }
    return hypothesis -> bestStatistics(characters(hypothesis), ids.encode(hypothesis), prepared);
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
        Words.caseField(settings.lowercase()),
        "eff:yes",
        "nc:" + settings.order(),
        "nw:" + settings.wordOrder(),
        "space:" + (settings.whitespace() ? "yes" : "no"),
        "beta:" + settings.beta());
  }

  private String cased(String line) {
    return settings.lowercase() ? LowerCase.of(line) : line;
  }

  private int[] characters(String line) {
    String text = cased(line);
    return (settings.whitespace()
            ? Tokenization.stripEnd(text)
            : String.join("", Tokens.split(text)))
        .codePoints()
        .toArray();
  }

  /** A word loses one ASCII punctuation mark: its last character, or else its first. */
  private List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (String word : settings.wordOrder() == 0 ? List.<String>of() : Tokens.split(cased(line))) {
      int last = word.length() - 1;
      int cut = isPunctuation(word.charAt(last)) ? last : isPunctuation(word.charAt(0)) ? 1 : 0;
      if (cut > 0) {
        words.add(word.substring(0, cut));
      }
      words.add(word.substring(cut));
    }
    return words;
  }

  private static boolean isPunctuation(char c) {
    return c > ' ' && c <= '~' && !Character.isLetterOrDigit(c);
  }

  private double[] bestStatistics(int[] characters, int[] words, List<Reference> references) {
    double[] best = statistics(characters, words, references.get(0));
    for (Reference reference : references.subList(1, references.size())) {
      double[] statistics = statistics(characters, words, reference);
      if (score(statistics) > score(best)) {
        best = statistics;
      }
    }
    return best;
  }

  private double[] statistics(int[] characters, int[] words, Reference reference) {
    double[] statistics = new double[statisticCount()];
    reference.characters().count(characters, statistics, 0);
    reference.words().count(words, statistics, settings.order());
    return statistics;
  }
}
