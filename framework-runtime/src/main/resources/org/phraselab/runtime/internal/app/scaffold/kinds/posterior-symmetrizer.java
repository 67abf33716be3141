package __PACKAGE__;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.PosteriorSymmetrizer;
import org.phraselab.api.corpus.Links;

@Extension
@ExtensionType(name = "__NAME__", summary = "Probable links, and possible ones of equal words.")
public final class __CLASS__ implements PosteriorSymmetrizer {

  @Override
  public Links symmetrize(LinkEvidence pair) {
    Links possible = pair.posteriors().links();
    Links.Builder kept = new Links.Builder();
    for (int link = 0; link < possible.size(); link++) {
      int source = possible.source(link);
      int target = possible.target(link);
      boolean equal = pair.source().word(source).equals(pair.target().word(target));
      if (pair.posteriors().mean(source, target) >= (equal ? 0.1 : 0.5)) {
        kept.add(source, target);
      }
    }
    return kept.build();
  }
}
