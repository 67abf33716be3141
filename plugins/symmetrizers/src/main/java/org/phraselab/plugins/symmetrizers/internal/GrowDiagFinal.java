package org.phraselab.plugins.symmetrizers.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Links;

/**
 * {@link GrowDiag}, then the forward and the reverse links of which either word is still unlinked
 * (Koehn et al. 2005).
 */
@Extension
@ExtensionType(
    name = "grow-diag-final",
    summary = "As grow-diag, then adds links that have an unlinked word.")
public final class GrowDiagFinal implements Symmetrizer {
  @Override
  public Links symmetrize(Links forward, Links reverse) {
    Merge merge = new Merge(forward, reverse).growDiagonally();
    return merge
        .addOnce(forward, merge::eitherIsUnlinked)
        .addOnce(reverse, merge::eitherIsUnlinked)
        .links();
  }
}
