package __PACKAGE__;

import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.decision.DecisionRule;

@Extension
@ExtensionType(name = "__NAME__", summary = "The shortest of the five best translations.")
public final class __CLASS__ implements DecisionRule {

  @Override
  public int candidates() {
    return 5;
  }

  @Override
  public int choose(List<Candidate> candidates) {
    int shortest = 0;
    for (int index = 1; index < candidates.size(); index++) {
      if (candidates.get(index).words().size() < candidates.get(shortest).words().size()) {
        shortest = index;
      }
    }
    return shortest;
  }
}
