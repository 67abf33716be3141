package org.phraselab.plugins.languagemodels.internal.selection;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.text.PairFilter;
import org.phraselab.api.text.TrainedFilter;

/**
 * Keeps the pairs with the lowest H_in(s) - H_general(s), the difference of a sentence's
 * cross-entropies per word under a model of the domain and one of the corpus (Moore and Lewis 2010,
 * "Intelligent Selection of Language Model Training Data"). With a text for each language, the two
 * differences are added.
 */
@Extension
@ExtensionType(
    name = "cross-entropy",
    summary = "Keeps the pairs that are most like a text of the domain.")
public final class CrossEntropyFilter implements TrainedFilter {
  /** The language of a text of the domain. */
  public enum Languages {
    AUTO,
    SOURCE,
    TARGET
  }

  /** The settings. */
  public record Settings(
      @Setting(doc = "A text of the domain in either language, or one in each.")
          List<Path> inDomain,
      @Setting(min = 0, doc = "How many pairs to keep. A number up to 1 is a share of them.")
          double keep,
      @Setting(byDefault = "auto", doc = "The language of in-domain. By default its words decide.")
          Languages side,
      @Setting(
              byDefault = "3",
              min = 1,
              max = LanguageModel.MAX_ORDER,
              doc = "The number of words in the longest n-grams.")
          int order,
      @Setting(
              byDefault = "{ type = kneser-ney, fallback-notice = false }",
              doc = "How the models are estimated.")
          LanguageModel estimator,
      @Setting(byDefault = "{ type = length }", doc = "A filter that runs before this one.")
          PairFilter first) {}

  private final Settings settings;
  private final Workers workers;
  private final Scratch scratch;

  /** Filters as the settings say. */
  public CrossEntropyFilter(Settings settings, Workers workers, Scratch scratch) {
    if (settings.inDomain().isEmpty()) {
      throw new InputException("in-domain is empty. Name a text of the domain.");
    }
    if (settings.keep() == 0 || (settings.keep() > 1 && settings.keep() % 1 != 0)) {
      throw new InputException(
          "keep must be a number of pairs, such as 20000, or a share, such as 0.25.");
    }
    this.settings = settings;
    this.workers = workers;
    this.scratch = scratch;
  }

  @Override
  public Optional<PairFilter> first() {
    return Optional.of(settings.first());
  }

  @Override
  public Verdicts train(Data data) throws IOException {
    ParallelCorpus corpus = data.corpus();
    int[] pairs =
        IntStream.range(0, corpus.size())
            .filter(pair -> corpus.source().length(pair) > 0)
            .toArray();
    long wanted =
        settings.keep() > 1
            ? (long) settings.keep()
            : Math.max(1, Math.round(settings.keep() * pairs.length));
    double[] scores = new double[corpus.size()];
    for (Path file : settings.inDomain()) {
      addScores(data, file, pairs, scores, wanted < pairs.length);
    }
    IntArrays.stableSort(pairs, (one, other) -> Double.compare(scores[one], scores[other]));
    BitSet kept = new BitSet();
    Arrays.stream(pairs).limit(wanted).forEach(kept::set);
    return pair ->
        kept.get(pair)
            ? Optional.empty()
            : Optional.of("too little likeness to the in-domain text");
  }

  private void addScores(Data data, Path file, int[] pairs, double[] scores, boolean needed)
      throws IOException {
    Corpus asSource = data.readAsSource(file);
    Corpus asTarget = data.readAsTarget(file);
    boolean isSource =
        settings.side() == Languages.AUTO
            ? likeness(asSource, data.corpus().source())
                >= likeness(asTarget, data.corpus().target())
            : settings.side() == Languages.SOURCE;
    if (needed) {
      Corpus text = isSource ? data.corpus().source() : data.corpus().target();
      new EntropyDifference(isSource ? asSource : asTarget, text, settings, scratch.newFolder())
          .addTo(scores, pairs, workers);
    }
  }

  /** The overlap of the two texts' distributions of words, from 0 to 1. */
  private static double likeness(Corpus domain, Corpus text) {
    long[] own = domain.frequencies();
    long[] other = text.frequencies();
    double overlap = 0;
    for (int word = 0; word < own.length; word++) {
      int id = text.vocabulary().id(domain.vocabulary().word(word));
      if (id != Vocabulary.UNKNOWN && other[id] > 0) {
        overlap +=
            Math.min(
                own[word] / (double) domain.wordCount(), other[id] / (double) text.wordCount());
      }
    }
    return overlap;
  }
}
