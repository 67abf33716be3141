package org.phraselab.api.kit;

import java.nio.channels.FileChannel;

/** Sorted records in a file, and where those of each bucket of leading bits begin. */
final class SortedRun {
  private static final int BUCKET_BITS = 12;
  static final int BUCKETS = 1 << BUCKET_BITS;

  private final FileChannel channel;
  private final long start;
  private final int[] bucketStarts = new int[BUCKETS + 1];

  SortedRun(FileChannel channel, long start, int[] bucketBytes) {
    this.channel = channel;
    this.start = start;
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      bucketStarts[bucket + 1] = bucketStarts[bucket] + bucketBytes[bucket];
    }
  }

  static int bucket(byte[] record, int start, int end) {
    return (int) (FramedRecords.prefix(record, start, end) >>> (Integer.SIZE - BUCKET_BITS));
  }

  int bytes(int bucket) {
    return bucketStarts[bucket + 1] - bucketStarts[bucket];
  }

  RunReader read(int fromBucket, int toBucket, int bufferBytes) {
    return new RunReader(
        channel, start + bucketStarts[fromBucket], start + bucketStarts[toBucket], bufferBytes);
  }
}
