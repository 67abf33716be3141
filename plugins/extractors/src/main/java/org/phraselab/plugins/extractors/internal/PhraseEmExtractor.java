package org.phraselab.plugins.extractors.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.table.SpanSink;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Counts each pair by its posterior probability under a joint phrase model (Marcu and Wong 2002),
 * trained by EM from a uniform start:
 *
 * <pre>
 * p(sentence pair) = sum over its tilings by phrase pairs of the product of their p(s, t)
 * </pre>
 *
 * <p>The tilings are bounded by the links (Birch et al. 2006); see {@link Tilings}. The model
 * overfits, since the longest pairs of a sentence pair explain it best. Leave-one-out (Wuebker et
 * al. 2010) counters that: each sentence pair is tiled by the counts of the others.
 */
@Extension
@ExtensionType(
    name = "phrase-em",
    summary = "Counts pairs by EM over the segmentations of each sentence pair.")
public final class PhraseEmExtractor implements Extractor {
  private static final Logger LOG = LoggerFactory.getLogger(PhraseEmExtractor.class);

  private final Settings settings;
  private final Workers workers;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "7", min = 1, doc = "The most words on either side of a pair.")
          int maxLength,
      @Setting(byDefault = "5", min = 1, max = 1000, doc = "The number of EM iterations.")
          int iterations,
      @Setting(
              byDefault = "true",
              doc =
                  "Whether each sentence pair is segmented without its own counts, against overfitting.")
          boolean leaveOneOut,
      @Setting(
              byDefault = "0.0001",
              min = 0,
              max = 1,
              doc = "The least posterior probability of an occurrence that is counted.")
          double minPosterior) {}

  public PhraseEmExtractor(Settings settings, Workers workers) {
    this.settings = settings;
    this.workers = workers;
  }

  @Override
  public int maxLength() {
    return settings.maxLength();
  }

  @Override
  public void extract(SentencePair pair, SpanSink out) {
    throw new IllegalStateException("call extract() on the extractor that learn() returns");
  }

  @Override
  public Extractor learn(AlignedCorpus corpus) {
    JointPhraseModel model =
        new JointPhraseModel(corpus, maxLength(), settings.leaveOneOut(), workers);
    for (int iteration = 1; iteration <= settings.iterations(); iteration++) {
      double logLikelihood = model.iterate();
      LOG.info("Phrase EM, iteration {}: log likelihood {}", iteration, Math.round(logLikelihood));
    }
    return new Learned(model.posteriors(), settings);
  }

  private record Learned(Posteriors posteriors, Settings settings) implements Extractor {
    @Override
    public int maxLength() {
      return settings.maxLength();
    }

    @Override
    public void extract(SentencePair pair, SpanSink out) {
      Tilings tilings = new Tilings(pair, maxLength());
      for (int tile = 0; tile < tilings.size(); tile++) {
        double posterior = posteriors.probability(pair.number(), tile);
        if (posterior > 0 && posterior >= settings.minPosterior()) {
          out.add(
              tilings.sourceStart(tile),
              tilings.sourceEnd(tile),
              tilings.targetStart(tile),
              tilings.targetEnd(tile),
              posterior);
        }
      }
    }
  }
}
