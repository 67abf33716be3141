package org.phraselab.runtime.internal.smt.decode;

import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.PhrasePair;

/** A word without an entry of its own, translated as itself. */
public record CopiedWord(Phrase source, Phrase target) implements PhrasePair {
  private static final Links LINK = new Links.Builder().add(0, 0).build();

  @Override
  public Links links() {
    return LINK;
  }

  @Override
  public boolean isCopy() {
    return true;
  }
}
