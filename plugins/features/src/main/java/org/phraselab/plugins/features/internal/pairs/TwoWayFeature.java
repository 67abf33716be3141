package org.phraselab.plugins.features.internal.pairs;

import java.util.List;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;

/** A log probability of a pair in each direction. A copied word scores 0. */
abstract class TwoWayFeature implements PairFeature {
  /** The natural logarithm of the probability of the target, given the source. */
  abstract double forward(PhrasePair pair);

  /** The natural logarithm of the probability of the source, given the target. */
  abstract double backward(PhrasePair pair);

  @Override
  public List<String> scoreNames() {
    return List.of("forward", "backward");
  }

  @Override
  public double initialWeight(int score) {
    return 0.2;
  }

  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    if (!pair.isCopy()) {
      out.add(0, forward(pair));
      out.add(1, backward(pair));
    }
  }
}
