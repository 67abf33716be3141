package org.phraselab.api.kit;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** How the sorter lays out a record: its length in one byte, or 255 and an int; then its bytes. */
final class FramedRecords {
  static final int MAX_HEADER_BYTES = 1 + Integer.BYTES;
  private static final int LONG_FORM = 0xff;
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private FramedRecords() {}

  /** Writes a record at {@code frame}, and returns where the next one goes. */
  static int write(byte[] into, int frame, byte[] bytes, int start, int end) {
    int length = end - start;
    into[frame] = (byte) Math.min(length, LONG_FORM);
    if (length >= LONG_FORM) {
      INT.set(into, frame + 1, length);
    }
    System.arraycopy(bytes, start, into, start(into, frame), length);
    return end(into, frame);
  }

  static int start(byte[] bytes, int frame) {
    return frame + (bytes[frame] == (byte) LONG_FORM ? MAX_HEADER_BYTES : 1);
  }

  static int end(byte[] bytes, int frame) {
    int length = bytes[frame] & 0xff;
    return length < LONG_FORM
        ? frame + 1 + length
        : frame + MAX_HEADER_BYTES + (int) INT.get(bytes, frame + 1);
  }

  /** The four bytes from {@code start} as an unsigned number, with zeros past {@code end}. */
  static long prefix(byte[] bytes, int start, int end) {
    if (end - start >= Integer.BYTES) {
      return Integer.toUnsignedLong((int) INT.get(bytes, start));
    }
    long prefix = 0;
    for (int i = start; i < start + Integer.BYTES; i++) {
      prefix = (prefix << 8) | (i < end ? bytes[i] & 0xff : 0);
    }
    return prefix;
  }
}
