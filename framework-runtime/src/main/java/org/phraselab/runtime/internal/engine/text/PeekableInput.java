package org.phraselab.runtime.internal.engine.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream whose first bytes are known. It never waits for more than the first line. */
final class PeekableInput extends InputStream {
  // Enough for the signature of a tar archive.
  private static final int HEAD_BYTES = 265;

  private final InputStream in;
  private final byte[] head;
  private int position;

  PeekableInput(InputStream in) throws IOException {
    this.in = in;
    byte[] bytes = new byte[HEAD_BYTES];
    int length = 0;
    while (length < HEAD_BYTES && (length == 0 || bytes[length - 1] != '\n')) {
      int next = in.read();
      if (next < 0) {
        break;
      }
      bytes[length++] = (byte) next;
    }
    head = Arrays.copyOf(bytes, length);
  }

  /** How many bytes are known. */
  int known() {
    return head.length;
  }

  /** The unsigned byte at a position, or -1 if it is not known. */
  int peek(int index) {
    return index < head.length ? head[index] & 0xff : -1;
  }

  /** Whether the bytes from {@code offset} on are these characters' codes. */
  boolean has(int offset, String signature) {
    for (int i = 0; i < signature.length(); i++) {
      if (peek(offset + i) != signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int read() throws IOException {
    return position < head.length ? peek(position++) : in.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (position == head.length) {
      return in.read(into, offset, length);
    }
    int count = Math.min(length, head.length - position);
    System.arraycopy(head, position, into, offset, count);
    position += count;
    return count;
  }

  /** Whether these are the other stream's own bytes, with nothing unpacked. */
  boolean reads(InputStream other) {
    return in == other;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
