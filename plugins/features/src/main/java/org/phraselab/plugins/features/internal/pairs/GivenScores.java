package org.phraselab.plugins.features.internal.pairs;

import java.util.List;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;

/** Passes on scores that came with the table. They are named by their order, from 0. */
@Extension
@ExtensionType(name = "given-scores", summary = "The scores that came with a Moses table.")
public final class GivenScores implements PairFeature {
  private final Settings settings;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "0", min = 0, doc = "The place of the first score in the table, from 0.")
          int first,
      @Setting(byDefault = "4", min = 1, max = 1000, doc = "How many scores to take.") int count) {}

  public GivenScores(Settings settings) {
    this.settings = settings;
  }

  @Override
  public List<String> scoreNames() {
    return IntStream.range(0, settings.count()).mapToObj(Integer::toString).toList();
  }

  @Override
  public double initialWeight(int score) {
    return 0.2;
  }

  @Override
  public boolean isTrivial() {
    return true;
  }

  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    for (int score = 0; score < settings.count(); score++) {
      double given = pair.givenScore(settings.first() + score);
      if (!Double.isNaN(given)) {
        out.add(score, given);
      }
    }
  }
}
