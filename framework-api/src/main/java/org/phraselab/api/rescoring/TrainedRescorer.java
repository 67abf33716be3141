package org.phraselab.api.rescoring;

import java.util.List;
import org.phraselab.api.Experimental;
import org.phraselab.api.training.Trainable;

/**
 * A rescorer that learns in a cached step of its own. This class names the scores; {@link #load}
 * returns the {@link Rescorer} that gives them.
 */
@Experimental
public interface TrainedRescorer extends Rescorer, Trainable<Rescorer> {
  /** Never called. */
  @Override
  default List<double[]> score(List<Candidate> batch) {
    throw new UnsupportedOperationException("Only the rescorer that load() returns can score.");
  }
}
