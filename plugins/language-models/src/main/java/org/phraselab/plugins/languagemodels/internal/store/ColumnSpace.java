package org.phraselab.plugins.languagemodels.internal.store;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;

/** Gives columns their pages: from the heap within the budget, from a mapped file past it. */
public final class ColumnSpace implements Closeable {
  private static final int PAGE_BYTES = Column.PAGE_SIZE * Integer.BYTES;
  private static final int PAGES_PER_MAP = 128;

  private final Scratch scratch;
  private final Workers workers;
  private final Deque<IntBuffer> mappedPages = new ArrayDeque<>();
  private long heapBytes;
  private @Nullable FileChannel spill;

  /** A space with no columns yet. Only one thread may make and grow columns. */
  public ColumnSpace(Scratch scratch, Workers workers) {
    this.workers = workers;
    this.scratch = scratch;
  }

  /** A new column of this many zeros. */
  public Column column(long size) throws IOException {
    Column column = new Column(this);
    column.growTo(size);
    return column;
  }

  /** Work on the indexes from {@code start} up to {@code end}. */
  public interface RangeTask {
    /** Does the work. */
    void run(long start, long end);
  }

  /** Cuts a range of indexes at the page boundaries, and works on the pieces in parallel. */
  public void inPieces(long start, long end, RangeTask task) {
    long base = start - start % Column.PAGE_SIZE;
    workers.run(
        (int) ((end - base + Column.PAGE_SIZE - 1) / Column.PAGE_SIZE),
        (piece, worker) -> {
          long first = base + (long) piece * Column.PAGE_SIZE;
          task.run(Math.max(start, first), Math.min(end, first + Column.PAGE_SIZE));
        });
  }

  Workers workers() {
    return workers;
  }

  /** Whether one more page fits on the heap; if so, it is counted. */
  boolean claimHeapPage() {
    boolean fits = heapBytes + PAGE_BYTES <= scratch.memoryBudget();
    heapBytes += fits ? PAGE_BYTES : 0;
    return fits;
  }

  void releaseHeapPage() {
    heapBytes -= PAGE_BYTES;
  }

  IntBuffer claimMappedPage() throws IOException {
    if (mappedPages.isEmpty()) {
      mapMore();
    }
    return mappedPages.remove();
  }

  void releaseMappedPage(IntBuffer page) {
    mappedPages.add(page.put(0, new int[Column.PAGE_SIZE]));
  }

  private void mapMore() throws IOException {
    if (spill == null) {
      Path file = scratch.newFolder().resolve("columns");
      spill = FileChannel.open(file, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    }
    long start = spill.size();
    // Really written, so that a full disk is an IOException here and no fault later.
    ByteBuffer zeros = ByteBuffer.allocate(PAGE_BYTES);
    for (int page = 0; page < PAGES_PER_MAP; page++) {
      for (zeros.clear(); zeros.hasRemaining(); ) {
        spill.write(zeros);
      }
    }
    IntBuffer ints =
        spill
            .map(FileChannel.MapMode.READ_WRITE, start, spill.size() - start)
            .order(ByteOrder.nativeOrder())
            .asIntBuffer();
    for (int page = 0; page < PAGES_PER_MAP; page++) {
      mappedPages.add(ints.slice(page * Column.PAGE_SIZE, Column.PAGE_SIZE));
    }
  }

  @Override
  public void close() throws IOException {
    if (spill != null) {
      spill.close();
    }
  }
}
