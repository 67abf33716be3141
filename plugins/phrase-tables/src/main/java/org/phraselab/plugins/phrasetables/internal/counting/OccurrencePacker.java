package org.phraselab.plugins.phrasetables.internal.counting;

import org.phraselab.api.corpus.Links;
import org.phraselab.api.table.SentencePair;
import org.phraselab.plugins.phrasetables.internal.format.Packer;

/** Packs what a {@link PairTally} needs to know of the phrase pairs in one sentence pair. */
public final class OccurrencePacker {
  private final SentencePair pair;
  private final OrientationFinder orientations;

  /** A packer that takes neighbours of up to {@code maxLength} words a side for phrase pairs. */
  public OccurrencePacker(SentencePair pair, int maxLength) {
    this.pair = pair;
    this.orientations = new OrientationFinder(pair, maxLength);
  }

  /** Packs the inner links, the orientations and the count of one occurrence. */
  public void pack(
      int sourceStart, int sourceEnd, int targetStart, int targetEnd, double count, Packer out) {
    Links links = pair.links();
    int first = pair.sourceLinks(0, sourceStart);
    int end = pair.sourceLinks(0, sourceEnd);
    int inside = 0;
    for (int link = first; link < end; link++) {
      inside += links.target(link) >= targetStart && links.target(link) < targetEnd ? 1 : 0;
    }
    out.number(inside);
    for (int link = first; link < end; link++) {
      int target = links.target(link);
      if (target >= targetStart && target < targetEnd) {
        out.link(links.source(link) - sourceStart, target - targetStart, targetEnd - targetStart);
      }
    }
    out.number(orientations.code(sourceStart, sourceEnd, targetStart, targetEnd));
    out.count(count);
  }
}
