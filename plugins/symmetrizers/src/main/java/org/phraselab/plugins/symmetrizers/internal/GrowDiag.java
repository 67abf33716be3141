package org.phraselab.plugins.symmetrizers.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Links;

/**
 * The intersection, grown by links of the union that share a side or a corner with a kept link and
 * cover a word that had none (Koehn et al. 2005).
 */
@Extension
@ExtensionType(
    name = "grow-diag",
    summary = "Grows the intersection to adjacent and diagonal links of the union.")
public final class GrowDiag implements Symmetrizer {
  @Override
  public Links symmetrize(Links forward, Links reverse) {
    return new Merge(forward, reverse).growDiagonally().links();
  }
}
