package org.phraselab.plugins.symmetrizers.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Links;

/** A = forward ∩ reverse (Och and Ney 2003): few links, and precise ones. */
@Extension
@ExtensionType(name = "intersection", summary = "Keeps the links that both directions have.")
public final class Intersection implements Symmetrizer {
  @Override
  public Links symmetrize(Links forward, Links reverse) {
    return new Merge(forward, reverse).links();
  }
}
