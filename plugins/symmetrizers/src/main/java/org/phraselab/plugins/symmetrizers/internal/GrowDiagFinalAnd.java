package org.phraselab.plugins.symmetrizers.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Links;

/**
 * {@link GrowDiag}, then the forward and the reverse links of which both words are still unlinked
 * (Koehn et al. 2005).
 */
@Extension
@ExtensionType(
    name = "grow-diag-final-and",
    summary = "As grow-diag, then adds links between two unlinked words.")
public final class GrowDiagFinalAnd implements Symmetrizer {
  @Override
  public Links symmetrize(Links forward, Links reverse) {
    Merge merge = new Merge(forward, reverse).growDiagonally();
    return merge
        .addOnce(forward, merge::bothAreUnlinked)
        .addOnce(reverse, merge::bothAreUnlinked)
        .links();
  }
}
