package org.phraselab.plugins.phrasetables.internal.format;

import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.TableStatistics;

/**
 * A pair that decodes its words and links when they are first asked for. Its bytes hold, in order:
 * what {@link #packObservations} packs, what {@link #packTarget} packs, and any given scores.
 */
public final class PackedPair implements PhrasePair {
  private final SourceEntry source;
  private final long index;
  private final byte[] bytes;
  private final int end;
  private final double count;
  private final int orientationsHead;
  private final int orientationsStart;
  private final int linksStart;
  private final int backwardLinksStart;
  private final int targetStart;
  private final int targetLength;
  private final double targetCount;
  private final long targetDiversity;
  private final int scoresStart;
  // Filled without a lock: a thread that misses another's value decodes it again.
  private @Nullable Phrase target;
  private @Nullable Links links;

  /** The pair in all that is left to read. It keeps the reader's array, which must not change. */
  public PackedPair(SourceEntry source, long index, Unpacker in) {
    this.source = source;
    this.index = index;
    bytes = in.bytes();
    end = in.end();
    count = in.count();
    orientationsHead = (int) in.number();
    orientationsStart = in.position();
    OrientationCounts.skip(orientationsHead, in);
    linksStart = in.position();
    in.skipList();
    int secondStart = in.position();
    backwardLinksStart = in.skipList() == 0 ? linksStart : secondStart;
    targetStart = in.position();
    targetLength = in.skipList();
    targetCount = in.count();
    targetDiversity = in.number();
    scoresStart = in.position();
  }

  /** Packs the first part of a pair. Both sets of links come packed. */
  public static void packObservations(
      Packer out,
      double count,
      OrientationCounts orientations,
      Packer links,
      Packer backwardLinks) {
    out.count(count);
    orientations.pack(out);
    out.copy(links);
    if (links.holds(backwardLinks.bytes(), 0, backwardLinks.size())) {
      out.number(0);
    } else {
      out.copy(backwardLinks);
    }
  }

  /** Packs the second part of a pair. The target phrase comes packed. */
  public static void packTarget(Packer out, Packer target, double count, long diversity) {
    out.copy(target);
    out.count(count);
    out.number(diversity);
  }

  @Override
  public Phrase source() {
    return source.phrase();
  }

  @Override
  public Phrase target() {
    Phrase phrase = target;
    if (phrase == null) {
      phrase = Phrase.ofIds(source.targetVocabulary(), at(targetStart).phrase());
      target = phrase;
    }
    return phrase;
  }

  @Override
  public Links links() {
    Links decoded = links;
    if (decoded == null) {
      decoded = at(linksStart).links(targetLength);
      links = decoded;
    }
    return decoded;
  }

  @Override
  public Links backwardLinks() {
    return backwardLinksStart == linksStart ? links() : at(backwardLinksStart).links(targetLength);
  }

  @Override
  public double count() {
    return count;
  }

  @Override
  public double sourceCount() {
    return source.count();
  }

  @Override
  public double targetCount() {
    return targetCount;
  }

  @Override
  public long sourceDiversity() {
    return source.diversity();
  }

  @Override
  public long targetDiversity() {
    return targetDiversity;
  }

  @Override
  public double orientationCount(
      Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation orientation) {
    int cell = OrientationCounts.cell(evidence, neighbour, orientation);
    return OrientationCounts.isMixed(orientationsHead)
        ? OrientationCounts.readMixed(at(orientationsStart), cell)
        : OrientationCounts.readSingle(orientationsHead, count, cell);
  }

  @Override
  public double givenScore(int place) {
    boolean given = place >= 0 && place < (end - scoresStart) / Float.BYTES;
    return given ? at(scoresStart + Float.BYTES * place).real() : Double.NaN;
  }

  @Override
  public TableStatistics statistics() {
    return source.statistics();
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public String toString() {
    return source() + " ||| " + target();
  }

  private Unpacker at(int position) {
    return new Unpacker(bytes, position, end);
  }
}
