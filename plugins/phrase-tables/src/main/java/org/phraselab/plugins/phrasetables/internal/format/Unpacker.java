package org.phraselab.plugins.phrasetables.internal.format;

import java.util.Objects;
import org.phraselab.api.corpus.Links;

/** Reads what a {@link Packer} packed, from a stretch of an array. */
public final class Unpacker {
  private byte[] bytes;
  private int position;
  private int end;

  public Unpacker(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
  }

  /** Moves to another stretch. */
  public void reset(byte[] newBytes, int start, int newEnd) {
    bytes = newBytes;
    position = start;
    end = newEnd;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int position() {
    return position;
  }

  public int end() {
    return end;
  }

  public boolean hasMore() {
    return position < end;
  }

  public void skip(int count) {
    position += count;
  }

  public long number() {
    byte next = bytes[position++];
    long value = next & 0x7f;
    for (int shift = 7; next < 0; shift += 7) {
      next = bytes[position++];
      value |= (next & 0x7fL) << shift;
    }
    return value;
  }

  /** A number of things that follow, each of which takes a byte at least. */
  public int length() {
    long length = number();
    return (int) Objects.checkIndex(length, end - position + 1L);
  }

  public int fixed() {
    int value = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      value = (value << 8) | (bytes[position++] & 0xff);
    }
    return value;
  }

  public float real() {
    return Float.intBitsToFloat(fixed());
  }

  public double count() {
    long code = number();
    return code == Packer.FRACTION ? (double) real() : (double) (code >>> 1);
  }

  public int[] phrase() {
    int[] ids = new int[length()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = (int) number();
    }
    return ids;
  }

  public Links links(int targetLength) {
    Links.Builder links = new Links.Builder();
    for (int left = length(); left > 0; left--) {
      int cell = (int) number();
      links.add(cell / targetLength, cell % targetLength);
    }
    return links.build();
  }

  /** Skips a phrase or a set of links, and returns its size. */
  public int skipList() {
    int size = length();
    for (int left = size; left > 0; ) {
      left -= bytes[position++] >= 0 ? 1 : 0;
    }
    return size;
  }

  /** A reader of the next frame, which this reader skips. */
  public Unpacker frame() {
    int length = length();
    position += length;
    return new Unpacker(bytes, position - length, position);
  }
}
