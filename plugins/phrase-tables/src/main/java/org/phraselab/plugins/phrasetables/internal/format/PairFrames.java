package org.phraselab.plugins.phrasetables.internal.format;

/** Packed pairs, one after the other, each in a frame. */
public final class PairFrames {
  private final Packer packed = new Packer();
  private int count;

  public void clear() {
    packed.clear();
    count = 0;
  }

  /** Adds all that the reader has left, without moving it. */
  public void add(Unpacker pair) {
    packed.frame(pair.bytes(), pair.position(), pair.end());
    count++;
  }

  public int count() {
    return count;
  }

  public Packer packed() {
    return packed;
  }
}
