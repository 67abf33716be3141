package org.phraselab.plugins.phrasetables.internal.format;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import org.phraselab.api.table.PhrasePair;

/** The translations of one source phrase, each made when it is asked for. */
public final class PairList extends AbstractList<PhrasePair> implements RandomAccess {
  /** The first index of pairs that have none. */
  public static final long UNLISTED = -1;

  private final SourceEntry source;
  private final long firstIndex;
  private final byte[] bytes;
  private final int[] frames;

  /** A list of the next {@code size} frames. It keeps the reader's array. */
  public PairList(SourceEntry source, long firstIndex, int size, Unpacker pairs) {
    this.source = source;
    this.firstIndex = firstIndex;
    this.bytes = pairs.bytes();
    this.frames = new int[size];
    for (int pair = 0; pair < size; pair++) {
      frames[pair] = pairs.position();
      pairs.skip(pairs.length());
    }
  }

  @Override
  public PhrasePair get(int pair) {
    Unpacker frame = new Unpacker(bytes, frames[pair], bytes.length).frame();
    // A copy, so that the few pairs that a decoder keeps do not keep thousands of others.
    byte[] own = Arrays.copyOfRange(bytes, frame.position(), frame.end());
    long index = firstIndex == UNLISTED ? UNLISTED : firstIndex + pair;
    return new PackedPair(source, index, new Unpacker(own, 0, own.length));
  }

  @Override
  public int size() {
    return frames.length;
  }
}
