package org.phraselab.api.kit;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One worker's input to the sorter: whenever its buffer is full, a sorted run goes to its file. */
final class RunWriter implements Closeable {
  private final FileChannel channel;
  private final List<SortedRun> runs = new ArrayList<>();
  private final long[] bucketTotals = new long[SortedRun.BUCKETS];
  private RecordBuffer buffer;
  private long fileBytes;

  RunWriter(Path file, int runBytes) throws IOException {
    this.channel = FileChannel.open(file, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    this.buffer = new RecordBuffer(runBytes);
  }

  void add(byte[] bytes, int start, int end) throws IOException {
    if (!buffer.hasRoomFor(end - start)) {
      spill();
    }
    buffer.add(bytes, start, end);
  }

  /** Writes the last run and gives up the buffer. */
  void finish() throws IOException {
    spill();
    buffer = new RecordBuffer(0);
  }

  /** The size of one bucket in all runs together. */
  long bytes(int bucket) {
    return bucketTotals[bucket];
  }

  List<SortedRun> runs() {
    return runs;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void spill() throws IOException {
    if (buffer.size() == 0) {
      return;
    }
    int[] bucketBytes = new int[SortedRun.BUCKETS];
    try (ArrayOutput out = new ArrayOutput(channel, fileBytes)) {
      buffer.drain(
          (bytes, frame) -> {
            int end = FramedRecords.end(bytes, frame);
            bucketBytes[SortedRun.bucket(bytes, FramedRecords.start(bytes, frame), end)] +=
                end - frame;
            out.addBytes(bytes, frame, end - frame);
          });
      runs.add(SortedRun.finish(channel, fileBytes, out, bucketBytes));
      Arrays.setAll(bucketTotals, bucket -> bucketTotals[bucket] + bucketBytes[bucket]);
      fileBytes += out.bytes();
    }
  }
}
