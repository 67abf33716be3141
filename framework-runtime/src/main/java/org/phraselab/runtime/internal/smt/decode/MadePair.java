package org.phraselab.runtime.internal.smt.decode;

import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.PhrasePair;

/** A pair that is made for one sentence, by an option source or to spell a prefix. */
record MadePair(Phrase source, Phrase target, Links links) implements PhrasePair {
  /** A pair whose words are linked along the diagonal, each to at least one. */
  static MadePair of(Phrase source, Phrase target) {
    Links.Builder links = new Links.Builder();
    int steps = target.size() == 0 ? 0 : Math.max(source.size(), target.size());
    for (int step = 0; step < steps; step++) {
      links.add(step * source.size() / steps, step * target.size() / steps);
    }
    return new MadePair(source, target, links.build());
  }

  @Override
  public boolean isCopy() {
    return true;
  }
}
