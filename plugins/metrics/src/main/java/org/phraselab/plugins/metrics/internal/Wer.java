package org.phraselab.plugins.metrics.internal;

import java.util.List;
import java.util.function.Consumer;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.metric.Metric;

/**
 * Word error rate = 100 e / r, for the e insertions, deletions and substitutions of words that turn
 * the hypotheses into their nearest references, which have r words.
 */
@Extension
@ExtensionType(name = "wer", summary = "Word error rate: edits per reference word.")
public final class Wer implements Metric {
  /** The settings of {@code wer}. */
  public record Settings(
      @Setting(byDefault = Words.AUTO, doc = Words.TOKENIZE_DOC) String tokenize,
      @Setting(byDefault = "false", doc = "Whether to ignore letter case.") boolean lowercase) {}

  private final Words words;

  public Wer(Settings settings) {
    this(Words.of(settings.tokenize(), Tokenization.NONE, settings.lowercase()));
  }

  private Wer(Words words) {
    this.words = words;
  }

  @Override
  public Metric forCorpus(List<String> references, Consumer<String> notices) {
    return new Wer(words.forCorpus("WER", references, notices));
  }

  @Override
  public int statisticCount() {
    return ErrorRate.STATISTICS;
  }

  @Override
  public Scorer forReferences(List<String> references) {
    ReferenceWords ids = new ReferenceWords(references, words::split);
    return hypothesis -> ErrorRate.nearest(ids.encode(hypothesis), ids.references());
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
    return String.join("|", "nrefs:" + references, words.caseField(), words.tokenizationField());
  }
}
