package org.phraselab.api.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;

/** A filter that looks at the whole corpus before it judges any pair, as data selection does. */
@Experimental
public interface TrainedFilter extends PairFilter {
  /** Learns from the corpus, and returns its verdicts on that corpus. */
  Verdicts train(Data data) throws IOException;

  /** A filter that runs before this one, such as one that leaves out long pairs. */
  default Optional<PairFilter> first() {
    return Optional.empty();
  }

  /** Not called, since a pair alone tells such a filter nothing. */
  @Override
  default Optional<String> reject(Phrase source, Phrase target) {
    return Optional.empty();
  }

  /** What a filter may learn from. */
  interface Data {
    /** All pairs. Those that are left out already keep their place, and have two empty sides. */
    ParallelCorpus corpus();

    /** A file from the settings, prepared like the source, with a vocabulary of its own. */
    Corpus readAsSource(Path file) throws IOException;

    /** Likewise for the target. */
    Corpus readAsTarget(Path file) throws IOException;
  }

  /** The decisions about one corpus. */
  @FunctionalInterface
  interface Verdicts {
    /**
     * Why the pair with this number, from 0, is left out, or empty to keep it. The reason is worded
     * as for {@link PairFilter#reject}. Empty pairs are not asked about.
     */
    Optional<String> reject(int pair);
  }
}
