package __PACKAGE__;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.feature.Jump;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.ScoreSink;

@Extension
@ExtensionType(name = "__NAME__", summary = "Minus one for each jump backward.")
public final class __CLASS__ implements JumpFeature {

  @Override
  public void score(Jump jump, ScoreSink out) {
    out.add(jump.start() < jump.previousEnd() ? -1 : 0);
  }
}
