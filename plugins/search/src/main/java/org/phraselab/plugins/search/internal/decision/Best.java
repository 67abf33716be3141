package org.phraselab.plugins.search.internal.decision;

import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.decision.DecisionRule;

/** Takes the translation with the highest model score. */
@Extension
@ExtensionType(name = "best", summary = "The translation with the highest model score.")
public final class Best implements DecisionRule {
  @Override
  public int candidates() {
    return 1;
  }

  @Override
  public int choose(List<Candidate> candidates) {
    return 0;
  }
}
