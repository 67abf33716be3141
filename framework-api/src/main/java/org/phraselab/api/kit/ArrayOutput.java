package org.phraselab.api.kit;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/** Appends primitives to one array of an {@link ArrayFile}. For one thread at a time. */
public final class ArrayOutput implements Closeable {
  private final FileChannel channel;
  private final long start;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);
  private long flushed;
  private boolean closed;

  ArrayOutput(FileChannel channel, long start) {
    this.channel = channel;
    this.start = start;
  }

  /** How many bytes have been added. */
  public long bytes() {
    return flushed + buffer.position();
  }

  /** Adds one byte. */
  public void addByte(int value) throws IOException {
    room(1).put((byte) value);
  }

  /** Adds one unsigned 16-bit number. */
  public void addChar(char value) throws IOException {
    room(2).putChar(value);
  }

  /** Adds one int. */
  public void addInt(int value) throws IOException {
    room(4).putInt(value);
  }

  /** Adds one float. */
  public void addFloat(float value) throws IOException {
    room(4).putFloat(value);
  }

  /** Adds one long. */
  public void addLong(long value) throws IOException {
    room(8).putLong(value);
  }

  /** Adds one double. */
  public void addDouble(double value) throws IOException {
    room(8).putDouble(value);
  }

  /** Adds {@code count} bytes, from {@code offset} on. */
  public void addBytes(byte[] values, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      int length = Math.min(count - done, room(1).remaining());
      buffer.put(values, offset + done, length);
      done += length;
    }
  }

  /** Adds {@code count} ints, from {@code offset} on. */
  public void addInts(int[] values, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      int length = Math.min(count - done, room(4).remaining() / 4);
      buffer.asIntBuffer().put(values, offset + done, length);
      buffer.position(buffer.position() + 4 * length);
      done += length;
    }
  }

  /** Ends the array. */
  @Override
  public void close() throws IOException {
    if (!closed) {
      flush();
      closed = true;
      buffer.limit(0);
    }
  }

  boolean isClosed() {
    return closed;
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  private void flush() throws IOException {
    if (closed) {
      throw new IllegalStateException("the array is closed");
    }
    buffer.flip();
    while (buffer.hasRemaining()) {
      flushed += channel.write(buffer, start + flushed);
    }
    buffer.clear();
  }
}
