package org.phraselab.api.kit;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/**
 * An array of primitives outside the heap, usually a part of a file, of any length. An index counts
 * elements of the type that is read, so one array can hold records of mixed types. Threads may read
 * at once, and may write to different elements. An index out of range throws.
 */
public final class MappedArray {
  private static final int SEGMENT_BITS = 30;
  private static final long SEGMENT_BYTES = 1L << SEGMENT_BITS;

  private final ByteBuffer[] segments;
  private final ByteBuffer first;
  private final long bytes;

  private MappedArray(ByteBuffer[] segments, long bytes) {
    this.segments = segments;
    this.first = segments[0];
    this.bytes = bytes;
  }

  /** Maps a part of a file. The array outlives the channel. */
  static MappedArray map(FileChannel file, FileChannel.MapMode mode, long start, long bytes)
      throws IOException {
    ByteBuffer[] segments = new ByteBuffer[(int) (bytes >>> SEGMENT_BITS) + 1];
    for (int i = 0; i < segments.length; i++) {
      long offset = i * SEGMENT_BYTES;
      long length = Math.min(SEGMENT_BYTES, bytes - offset);
      segments[i] = file.map(mode, start + offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }
    return new MappedArray(segments, bytes);
  }

  /** A writable array of zeros in memory, of less than 1 GiB. */
  public static MappedArray allocate(int bytes) {
    if (bytes >= SEGMENT_BYTES) {
      throw new IllegalArgumentException(bytes + " bytes belong in a file");
    }
    ByteBuffer buffer = ByteBuffer.allocateDirect(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return new MappedArray(new ByteBuffer[] {buffer}, bytes);
  }

  /** A copy of the values, in memory. */
  public static MappedArray copyOf(int[] values) {
    MappedArray array = allocate(Math.multiplyExact(values.length, Integer.BYTES));
    array.first.asIntBuffer().put(values);
    return array;
  }

  /** A copy of the values, in memory. */
  public static MappedArray copyOf(long[] values) {
    MappedArray array = allocate(Math.multiplyExact(values.length, Long.BYTES));
    array.first.asLongBuffer().put(values);
    return array;
  }

  /** A copy of the values, in memory. */
  public static MappedArray copyOf(byte[] values) {
    MappedArray array = allocate(values.length);
    array.first.put(0, values);
    return array;
  }

  /** The length in bytes. */
  public long bytes() {
    return bytes;
  }

  /** Reads one byte. */
  public byte getByte(long index) {
    return segment(index).get(within(index));
  }

  /** Reads one unsigned 16-bit number. */
  public char getChar(long index) {
    return segment(index << 1).getChar(within(index << 1));
  }

  /** Reads one int. */
  public int getInt(long index) {
    return segment(index << 2).getInt(within(index << 2));
  }

  /** Reads one float. */
  public float getFloat(long index) {
    return segment(index << 2).getFloat(within(index << 2));
  }

  /** Reads one long. */
  public long getLong(long index) {
    return segment(index << 3).getLong(within(index << 3));
  }

  /** Reads one double. */
  public double getDouble(long index) {
    return segment(index << 3).getDouble(within(index << 3));
  }

  /** Copies {@code count} bytes, from {@code index} on, to {@code into} at {@code offset}. */
  public void getBytes(long index, byte[] into, int offset, int count) {
    for (int done = 0; done < count; ) {
      int start = within(index + done);
      int length = (int) Math.min(count - done, SEGMENT_BYTES - start);
      segment(index + done).get(start, into, offset + done, length);
      done += length;
    }
  }

  /** Copies {@code count} ints, from {@code index} on, to {@code into} at {@code offset}. */
  public void getInts(long index, int[] into, int offset, int count) {
    int start = within(index << 2);
    if (count >= 32 && start + 4L * count <= SEGMENT_BYTES) {
      segment(index << 2).asIntBuffer().get(start >> 2, into, offset, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      into[offset + i] = getInt(index + i);
    }
  }

  /** Copies {@code count} longs, from {@code index} on, to {@code into} at {@code offset}. */
  public void getLongs(long index, long[] into, int offset, int count) {
    for (int done = 0; done < count; ) {
      int length = longsInSegment(index + done, count - done);
      long start = (index + done) << 3;
      segment(start).asLongBuffer().get(within(start) >> 3, into, offset + done, length);
      done += length;
    }
  }

  /** Writes one byte. */
  public void setByte(long index, byte value) {
    segment(index).put(within(index), value);
  }

  /** Writes one int. */
  public void setInt(long index, int value) {
    segment(index << 2).putInt(within(index << 2), value);
  }

  /** Writes one float. */
  public void setFloat(long index, float value) {
    segment(index << 2).putFloat(within(index << 2), value);
  }

  /** Writes one long. */
  public void setLong(long index, long value) {
    segment(index << 3).putLong(within(index << 3), value);
  }

  /** Copies {@code count} longs, from {@code values} at {@code offset}, to {@code index} on. */
  public void setLongs(long index, long[] values, int offset, int count) {
    for (int done = 0; done < count; ) {
      int length = longsInSegment(index + done, count - done);
      long start = (index + done) << 3;
      segment(start).asLongBuffer().put(within(start) >> 3, values, offset + done, length);
      done += length;
    }
  }

  private static int longsInSegment(long index, int most) {
    return (int) Math.min(most, (SEGMENT_BYTES - within(index << 3)) >> 3);
  }

  private ByteBuffer segment(long offset) {
    long segment = offset >>> SEGMENT_BITS;
    return segment == 0 ? first : segments[(int) Math.min(segment, Integer.MAX_VALUE)];
  }

  private static int within(long offset) {
    return (int) (offset & (SEGMENT_BYTES - 1));
  }
}
