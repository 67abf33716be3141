package org.phraselab.plugins.symmetrizers.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Links;

/** A = forward ∪ reverse (Och and Ney 2003). */
@Extension
@ExtensionType(name = "union", summary = "Keeps the links that either direction has.")
public final class Union implements Symmetrizer {
  @Override
  public Links symmetrize(Links forward, Links reverse) {
    return Merge.union(forward, reverse);
  }
}
