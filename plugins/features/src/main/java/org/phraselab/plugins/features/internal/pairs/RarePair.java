package org.phraselab.plugins.features.internal.pairs;

import java.util.List;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;

/**
 * Indicators of low counts (Mauser et al. 2007), by which tuning learns how far to trust rare
 * pairs. The score {@code count-k} is 1 if k - 1 &lt; c(s, t) &le; k.
 */
@Extension
@ExtensionType(
    name = "rare-pair",
    summary = "Marks the pairs that were seen once, twice, and so on.")
public final class RarePair implements PairFeature {
  private final int maxCount;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "3", min = 1, max = 100, doc = "The greatest count with a score.")
          int maxCount) {}

  public RarePair(Settings settings) {
    this.maxCount = settings.maxCount();
  }

  @Override
  public List<String> scoreNames() {
    return IntStream.rangeClosed(1, maxCount).mapToObj(count -> "count-" + count).toList();
  }

  @Override
  public double initialWeight(int score) {
    return 0;
  }

  @Override
  public boolean isTrivial() {
    return true;
  }

  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    if (!pair.isCopy() && pair.count() > 0 && pair.count() <= maxCount) {
      out.add((int) Math.ceil(pair.count()) - 1, 1);
    }
  }
}
