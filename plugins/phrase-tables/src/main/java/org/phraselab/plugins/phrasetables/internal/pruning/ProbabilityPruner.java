package org.phraselab.plugins.phrasetables.internal.pruning;

import java.util.function.Predicate;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.Pruner;

/** Keeps a pair if c(s, t) / c(s) and c(s, t) / c(t) reach their thresholds (Zens et al. 2012). */
@Extension
@ExtensionType(name = "probability", summary = "Drops the unlikely translations of each phrase.")
public final class ProbabilityPruner implements Pruner {
  private final Settings settings;

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "0.01",
              min = 0,
              max = 1,
              doc = "The least p(target | source) that stays.")
          double minForward,
      @Setting(byDefault = "0", min = 0, max = 1, doc = "The least p(source | target) that stays.")
          double minBackward) {}

  public ProbabilityPruner(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Predicate<PhrasePair> keeps(ParallelCorpus corpus) {
    return pair ->
        pair.count() / pair.sourceCount() >= settings.minForward()
            && pair.count() / pair.targetCount() >= settings.minBackward();
  }
}
