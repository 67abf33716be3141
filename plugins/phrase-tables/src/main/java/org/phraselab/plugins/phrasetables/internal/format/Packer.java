package org.phraselab.plugins.phrasetables.internal.format;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;

/** Packs values into a growing array of bytes. {@link Unpacker} reads them back. */
public final class Packer {
  /** The length of the hash that begins a key. */
  public static final int HASH_BYTES = Integer.BYTES;

  static final int FRACTION = 1;
  private static final int MAX_NUMBER_BYTES = 10;
  // Below float precision: three thirds must make a count of exactly one.
  private static final double ROUNDING = 2e-7;

  private byte[] bytes = new byte[64];
  private int size;

  /** The array, of which {@link #size()} bytes are in use. Packing more may replace it. */
  public byte[] bytes() {
    return bytes;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** A reader of all that has been packed. */
  public Unpacker unpacker() {
    return new Unpacker(bytes, 0, size);
  }

  /** A number that is not negative, seven bits to a byte. */
  public void number(long value) {
    reserve(MAX_NUMBER_BYTES);
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  /** Four bytes, the high one first, so that records sort by the unsigned value. */
  public void fixed(int value) {
    reserve(Integer.BYTES);
    setFixed(size, value);
    size += Integer.BYTES;
  }

  public void real(float value) {
    fixed(Float.floatToIntBits(value));
  }

  /** A count: exact if it is whole, and otherwise a float. */
  public void count(double value) {
    long whole = (long) (value + 0.5);
    if (Math.abs(value - (double) whole) <= ROUNDING * value) {
      number(whole << 1);
    } else {
      number(FRACTION);
      real(Math.max((float) value, Float.MIN_NORMAL));
    }
  }

  /** The number of words, then their ids. */
  public void phrase(Phrase words, int start, int end) {
    number(end - start);
    for (int position = start; position < end; position++) {
      number(words.id(position));
    }
  }

  public void phrase(int[] ids) {
    number(ids.length);
    for (int id : ids) {
      number(id);
    }
  }

  /** The number of links, then each as {@link #link} packs it. */
  public void links(Links links, int targetLength) {
    number(links.size());
    for (int link = 0; link < links.size(); link++) {
      link(links.source(link), links.target(link), targetLength);
    }
  }

  public void link(int source, int target, int targetLength) {
    number((long) source * targetLength + target);
  }

  /** Begins a key: a hash, then a phrase. Pack the phrase, and pass the result to endKey. */
  public int beginKey() {
    fixed(0);
    return size;
  }

  /** Fills in the hash of the phrase that was just packed, and returns it. */
  public int endKey(int phraseStart) {
    long state = 0;
    for (int i = phraseStart; i < size; i++) {
      state = (state + bytes[i]) * 0x9e3779b97f4a7c15L;
    }
    int hash = (int) HashCommon.murmurHash3(state);
    setFixed(phraseStart - HASH_BYTES, hash);
    return hash;
  }

  public void copy(byte[] from, int start, int end) {
    reserve(end - start);
    System.arraycopy(from, start, bytes, size, end - start);
    size += end - start;
  }

  public void copy(Packer other) {
    copy(other.bytes, 0, other.size);
  }

  /** The number of bytes, then the bytes. */
  public void frame(byte[] from, int start, int end) {
    number(end - start);
    copy(from, start, end);
  }

  /** Whether exactly these bytes have been packed. */
  public boolean holds(byte[] other, int start, int end) {
    return Arrays.equals(bytes, 0, size, other, start, end);
  }

  private void setFixed(int position, int value) {
    for (int i = 0; i < Integer.BYTES; i++) {
      bytes[position + i] = (byte) (value >>> (24 - 8 * i));
    }
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), 2 * bytes.length));
    }
  }
}
