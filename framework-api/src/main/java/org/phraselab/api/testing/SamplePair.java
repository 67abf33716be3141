package org.phraselab.api.testing;

import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.PhrasePair;

/** A pair of the sample table, or a word that is copied through. */
record SamplePair(
    Phrase source,
    Phrase target,
    Links links,
    double count,
    double sourceCount,
    double targetCount,
    long sourceDiversity,
    long targetDiversity,
    long index,
    boolean isCopy)
    implements PhrasePair {

  static SamplePair seenOnce(Phrase source, Phrase target, Links links) {
    return new SamplePair(source, target, links, 1, 1, 1, 1, 1, -1, false);
  }

  static SamplePair copy(Phrase source, Phrase target) {
    return new SamplePair(source, target, Links.parse("0-0"), 1, 1, 1, 1, 1, -1, true);
  }

  /** Made up, whatever the name. */
  @Override
  public Phrase targetLayer(String name) {
    return isCopy
        ? PhrasePair.super.targetLayer(name)
        : Phrase.parse(String.join(" ", SampleLayers.sentence(target.words(), 0).layer(name)));
  }

  /** Made up, so that pairs differ. */
  @Override
  public double orientationCount(
      Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation orientation) {
    Orientation[] all = Orientation.values();
    return index >= 0 && orientation == all[(int) (index % all.length)] ? count : 0;
  }

  @Override
  public String toString() {
    return "'%s' -> '%s' (%s)"
        .formatted(source, target, isCopy ? "an unknown word, copied" : "links " + links);
  }
}
