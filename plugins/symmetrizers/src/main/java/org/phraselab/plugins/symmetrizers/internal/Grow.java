package org.phraselab.plugins.symmetrizers.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Links;

/**
 * The intersection, grown by links of the union that share a side with a kept link and cover a word
 * that had none (Koehn et al. 2003).
 */
@Extension
@ExtensionType(name = "grow", summary = "Grows the intersection to adjacent links of the union.")
public final class Grow implements Symmetrizer {
  @Override
  public Links symmetrize(Links forward, Links reverse) {
    Merge merge = new Merge(forward, reverse);
    return merge
        .addRepeatedly(
            (source, target) ->
                merge.eitherIsUnlinked(source, target) && merge.touchesSide(source, target))
        .links();
  }
}
