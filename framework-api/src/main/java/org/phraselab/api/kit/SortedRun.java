package org.phraselab.api.kit;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/**
 * Sorted records in a file. After them the file says where those of each bucket of leading bits
 * begin, so that the heap holds nothing that grows with the number of runs.
 */
final class SortedRun {
  private static final int BUCKET_BITS = 12;
  static final int BUCKETS = 1 << BUCKET_BITS;

  private final FileChannel channel;
  private final long start;
  private final long index;

  private SortedRun(FileChannel channel, long start, long index) {
    this.channel = channel;
    this.start = start;
    this.index = index;
  }

  /** Ends a run whose records have been added to the output, which began at {@code start}. */
  static SortedRun finish(FileChannel channel, long start, ArrayOutput out, int[] bucketBytes)
      throws IOException {
    SortedRun run = new SortedRun(channel, start, start + out.bytes());
    int offset = 0;
    for (int bytes : bucketBytes) {
      out.addInt(offset);
      offset += bytes;
    }
    out.addInt(offset);
    return run;
  }

  static int bucket(byte[] record, int start, int end) {
    return (int) (FramedRecords.prefix(record, start, end) >>> (Integer.SIZE - BUCKET_BITS));
  }

  RunReader read(int fromBucket, int toBucket, int bufferBytes) throws IOException {
    ByteBuffer offsets =
        ByteBuffer.allocate((toBucket - fromBucket + 1) * Integer.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    while (offsets.hasRemaining()) {
      if (channel.read(offsets, index + (long) fromBucket * Integer.BYTES + offsets.position())
          < 0) {
        throw new EOFException("a temporary file of the sorter was cut off");
      }
    }
    long end = start + offsets.getInt(offsets.limit() - Integer.BYTES);
    return new RunReader(channel, start + offsets.getInt(0), end, bufferBytes);
  }
}
