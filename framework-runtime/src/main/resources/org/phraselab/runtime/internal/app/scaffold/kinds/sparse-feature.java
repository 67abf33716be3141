package __PACKAGE__;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;

@Extension
@ExtensionType(name = "__NAME__", summary = "A weight of its own for each shape of pair.")
public final class __CLASS__ implements PairFeature {

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    out.add(pair.source().size() + "-to-" + pair.target().size(), 1);
  }
}
