package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.PairFilter;
import org.phraselab.api.text.SentenceFilter;
import org.phraselab.runtime.internal.formats.corpus.CorpusChecks;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The pairs to train on. Those left out keep their place, empty; the vocabularies stay whole. */
public final class FilteredPairs {
  private static final Logger LOG = LoggerFactory.getLogger(FilteredPairs.class);

  private FilteredPairs() {}

  private record Tally(int firstLine, int pairs) {
    Tally plus(Tally later) {
      return new Tally(firstLine, pairs + later.pairs);
    }
  }

  /**
   * Writes the filtered corpus into a folder other than its own, and logs what was left out.
   *
   * @return those notices
   */
  public static List<String> write(ParallelCorpus corpus, PairFilter filter, Path folder)
      throws IOException {
    Map<String, Tally> leftOut = new LinkedHashMap<>();
    try (Corpus.Writer sources = Corpus.create(Side.SOURCE.corpusFile(folder));
        Corpus.Writer targets = Corpus.create(Side.TARGET.corpusFile(folder))) {
      for (int pair = 0; pair < corpus.size(); pair++) {
        Optional<String> reason = reject(corpus, pair, filter);
        if (reason.isPresent()) {
          leftOut.merge(reason.get(), new Tally(pair + 1, 1), Tally::plus);
          sources.add(new int[0], 0, corpus.source().labels(pair));
          targets.add(new int[0], 0, corpus.target().labels(pair));
        } else {
          sources.copy(corpus.source(), pair);
          targets.copy(corpus.target(), pair);
        }
      }
      sources.finish(corpus.source().vocabulary());
      targets.finish(corpus.target().vocabulary());
    }
    List<String> notices = new ArrayList<>();
    leftOut.forEach((reason, tally) -> notices.add(notice(reason, tally)));
    notices.forEach(notice -> LOG.warn("{}", notice));
    return notices;
  }

  /** Opens what {@link #write} wrote. */
  public static ParallelCorpus open(Path folder) throws IOException {
    return new ParallelCorpus(
        Corpus.open(Side.SOURCE.corpusFile(folder)), Corpus.open(Side.TARGET.corpusFile(folder)));
  }

  private static Optional<String> reject(ParallelCorpus corpus, int pair, PairFilter filter) {
    if (corpus.source().length(pair) == 0 || corpus.target().length(pair) == 0) {
      return Optional.of("an empty side");
    }
    return filter instanceof SentenceFilter whole
        ? whole.reject(corpus.source().annotated(pair), corpus.target().annotated(pair))
        : filter.reject(corpus.source().sentence(pair), corpus.target().sentence(pair));
  }

  private static String notice(String reason, Tally tally) {
    return "Left out of training: "
        + CorpusChecks.count(tally.pairs(), "pair")
        + " with "
        + reason
        + (tally.pairs() == 1 ? " (line " : " (first at line ")
        + tally.firstLine()
        + ").";
  }
}
