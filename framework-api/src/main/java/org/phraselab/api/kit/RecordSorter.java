package org.phraselab.api.kit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;

/**
 * Sorts more records than fit in memory, on all threads. A record is any run of bytes, and the
 * order is that of {@link java.util.Arrays#compareUnsigned(byte[], byte[])}: write keys first, and
 * numbers with the high byte first.
 *
 * <pre>{@code
 * try (RecordSorter sorter = new RecordSorter(workers, scratch)) {
 *   workers.run(tasks, (task, worker) -> sorter.add(worker, bytes, 0, length));
 *   int parts = sorter.finish();
 *   workers.run(parts, (part, worker) -> {
 *     for (RecordSorter.Cursor records = sorter.read(part); records.next(); ) { ... }
 *   });
 * }
 * }</pre>
 *
 * <p>A sorter fills at most half of the memory budget, so one can feed another. Sorting is fastest,
 * and the parts are of even size, when records begin with a hash of their key.
 */
public final class RecordSorter implements Closeable {
  // Larger runs would sort more slowly, since they leave the processor's caches.
  private static final int MAX_RUN_BYTES = 16 << 20;
  private static final int MAX_READ_BYTES = 1 << 16;
  private static final int MIN_BUFFER_BYTES = 1 << 10;
  private static final long PART_BYTES = 1 << 20;

  private final Workers workers;
  private final long bytesPerWorker;
  private final Path folder;
  private final List<RunWriter> writers = new ArrayList<>();
  private final List<SortedRun> runs = new ArrayList<>();
  private final IntArrayList partStarts = new IntArrayList();

  /** Records in sorted order. For one thread at a time. */
  public interface Cursor {
    /** Moves to the next record, at first to the first. False if there is none. */
    boolean next() throws IOException;

    /** The array that holds the record. It is overwritten by {@link #next}. */
    byte[] bytes();

    /** Where in the array the record begins. */
    int start();

    /** The position in the array after its last byte. */
    int end();
  }

  /** An empty sorter. */
  public RecordSorter(Workers workers, Scratch scratch) throws IOException {
    this.workers = workers;
    this.bytesPerWorker = scratch.memoryBudget() / 2 / workers.threads();
    this.folder = scratch.newFolder();
    int runBytes = bufferBytes(bytesPerWorker / 2, MAX_RUN_BYTES);
    for (int worker = 0; worker < workers.threads(); worker++) {
      writers.add(new RunWriter(folder.resolve("runs-" + worker), runBytes));
    }
  }

  /**
   * Adds a copy of the bytes from {@code start} up to {@code end}.
   *
   * @param worker as {@link Workers} passes it, or 0 on a single thread. Adds that may overlap in
   *     time must all come from one call of {@link Workers#run}.
   */
  public void add(int worker, byte[] bytes, int start, int end) throws IOException {
    if (!partStarts.isEmpty()) {
      throw new IllegalStateException("the sorter is finished");
    }
    writers.get(worker).add(bytes, start, end);
  }

  /**
   * Ends the input, and returns the number of parts. The parts, in order, hold all records in
   * order. Records with the same first two bytes are in one part, and the cut depends only on the
   * records.
   */
  public int finish() {
    if (partStarts.isEmpty()) {
      workers.run(writers.size(), (writer, worker) -> writers.get(writer).finish());
      writers.forEach(writer -> runs.addAll(writer.runs()));
      cutIntoParts();
    }
    return partStarts.size() - 1;
  }

  /** The records of one part. Threads may read parts at once, and a part more than once. */
  public Cursor read(int part) throws IOException {
    if (partStarts.isEmpty()) {
      throw new IllegalStateException("call finish() first");
    }
    int readBytes = bufferBytes(bytesPerWorker / Math.max(1, runs.size()), MAX_READ_BYTES);
    List<RunReader> readers = new ArrayList<>();
    for (SortedRun run : runs) {
      readers.add(run.read(partStarts.getInt(part), partStarts.getInt(part + 1), readBytes));
    }
    return new RunMerger(readers);
  }

  /** Deletes the temporary files. */
  @Override
  public void close() throws IOException {
    for (RunWriter writer : writers) {
      writer.close();
    }
    Files.deleteIfExists(folder);
  }

  private void cutIntoParts() {
    partStarts.add(0);
    long bytes = 0;
    for (int bucket = 0; bucket < SortedRun.BUCKETS; bucket++) {
      if (bytes >= PART_BYTES) {
        partStarts.add(bucket);
        bytes = 0;
      }
      for (RunWriter writer : writers) {
        bytes += writer.bytes(bucket);
      }
    }
    partStarts.add(SortedRun.BUCKETS);
  }

  private static int bufferBytes(long wanted, int most) {
    return (int) Math.max(MIN_BUFFER_BYTES, Math.min(most, wanted));
  }
}
