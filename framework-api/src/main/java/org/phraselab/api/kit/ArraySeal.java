package org.phraselab.api.kit;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/**
 * The last 16 bytes of an {@link ArrayFile}'s header: a mark, and the CRC-32C of all other bytes of
 * the file. Release 0.1.0 wrote zeros there, and ignores them.
 */
final class ArraySeal {
  private static final int BYTES = 16;
  private static final int START = ArrayDirectory.HEADER_BYTES - BYTES;
  private static final long MARK = 0x4352432d33324300L; // "CRC-32C"
  private static final int BLOCK = 1 << 16;

  private ArraySeal() {}

  static void write(FileChannel channel) throws IOException {
    ArrayDirectory.writeFully(channel, of(channel), START);
  }

  /** Whether the file is as it was when it was sealed, or has no seal. */
  static boolean holds(FileChannel channel) throws IOException {
    ByteBuffer found = ArrayDirectory.readUpTo(channel, START, BYTES);
    return found.equals(ByteBuffer.allocate(BYTES)) || found.equals(of(channel));
  }

  private static ByteBuffer of(FileChannel channel) throws IOException {
    CRC32C checksum = new CRC32C();
    checksum.update(ArrayDirectory.readUpTo(channel, 0, START));
    ByteBuffer block = ByteBuffer.allocate(BLOCK);
    long at = ArrayDirectory.HEADER_BYTES;
    for (; channel.read(block.clear(), at) > 0; at += block.limit()) {
      checksum.update(block.flip());
    }
    return ByteBuffer.allocate(BYTES).putLong(MARK).putLong(checksum.getValue()).flip();
  }
}
