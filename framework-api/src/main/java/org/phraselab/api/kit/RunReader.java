package org.phraselab.api.kit;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** Reads a stretch of one sorted run through a small buffer. */
final class RunReader implements RecordSorter.Cursor {
  private final FileChannel channel;
  private final long fileEnd;
  private long filePosition;
  private byte[] buffer;
  private int filled;
  private int start;
  private int end;
  private long prefix;

  RunReader(FileChannel channel, long fileStart, long fileEnd, int bufferBytes) {
    this.channel = channel;
    this.filePosition = fileStart;
    this.fileEnd = fileEnd;
    this.buffer = new byte[(int) Math.min(bufferBytes, fileEnd - fileStart)];
  }

  @Override
  public boolean next() throws IOException {
    require(FramedRecords.MAX_HEADER_BYTES);
    if (end == filled) {
      return false;
    }
    require(FramedRecords.end(buffer, end) - end);
    start = FramedRecords.start(buffer, end);
    end = FramedRecords.end(buffer, end);
    prefix = FramedRecords.prefix(buffer, start, end);
    return true;
  }

  @Override
  public byte[] bytes() {
    return buffer;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }

  boolean precedes(RunReader other) {
    return prefix != other.prefix
        ? prefix < other.prefix
        : Arrays.compareUnsigned(buffer, start, end, other.buffer, other.start, other.end) < 0;
  }

  /** Makes so many bytes after the current record available, or all that are left. */
  private void require(int bytes) throws IOException {
    if (filled - end >= bytes || filePosition == fileEnd) {
      return;
    }
    byte[] next = bytes > buffer.length ? new byte[bytes] : buffer;
    filled -= end;
    System.arraycopy(buffer, end, next, 0, filled);
    buffer = next;
    end = 0;
    int wanted = (int) Math.min(buffer.length - filled, fileEnd - filePosition);
    for (ByteBuffer room = ByteBuffer.wrap(buffer, filled, wanted); room.hasRemaining(); ) {
      int read = channel.read(room, filePosition);
      if (read < 0) {
        throw new EOFException("a temporary file of the sorter was cut off");
      }
      filePosition += read;
    }
    filled += wanted;
  }
}
