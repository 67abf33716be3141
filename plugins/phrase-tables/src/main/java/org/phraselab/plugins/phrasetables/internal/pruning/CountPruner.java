package org.phraselab.plugins.phrasetables.internal.pruning;

import java.util.function.Predicate;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.Pruner;

/** Keeps a pair if c(s, t) reaches a threshold (Zens et al. 2012). */
@Extension
@ExtensionType(name = "count", summary = "Drops the pairs that were seldom extracted.")
public final class CountPruner implements Pruner {
  private final Settings settings;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "2", min = 0, doc = "The least count of a pair that stays.")
          double minCount,
      @Setting(
              byDefault = "1",
              min = 0,
              doc =
                  "Keeps all pairs with at most this many words on each side, so that rare words stay known.")
          int keepLength) {}

  public CountPruner(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Predicate<PhrasePair> keeps(ParallelCorpus corpus) {
    return pair ->
        pair.count() >= settings.minCount()
            || Math.max(pair.source().size(), pair.target().size()) <= settings.keepLength();
  }
}
