package __PACKAGE__;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Links;

@Extension
@ExtensionType(name = "__NAME__", summary = "The forward links that have a reverse link nearby.")
public final class __CLASS__ implements Symmetrizer {

  @Override
  public Links symmetrize(Links forward, Links reverse) {
    Links.Builder kept = new Links.Builder();
    for (int link = 0; link < forward.size(); link++) {
      int source = forward.source(link);
      int target = forward.target(link);
      for (int other = 0; other < reverse.size(); other++) {
        if (Math.abs(reverse.source(other) - source) + Math.abs(reverse.target(other) - target)
            <= 1) {
          kept.add(source, target);
        }
      }
    }
    return kept.build();
  }
}
