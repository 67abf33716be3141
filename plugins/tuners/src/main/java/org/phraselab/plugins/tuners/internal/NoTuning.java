package org.phraselab.plugins.tuners.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.api.tuning.TuningProblem;

/** Keeps the starting weights. */
@Extension
@ExtensionType(name = "none", summary = "Keeps the starting weights.")
public final class NoTuning implements Tuner {
  @Override
  public double[] tune(TuningProblem problem) {
    return problem.start();
  }

  @Override
  public boolean needsCandidates() {
    return false;
  }
}
