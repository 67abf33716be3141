package org.phraselab.plugins.phrasetables.internal.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;

/**
 * A stretch of a table, packed by one thread. It waits for its turn to be written: on the heap
 * within its share of the memory budget, and in a temporary file past that. An <em>entry</em> is a
 * source phrase, then a frame with its count, its diversity, the number of pairs kept, and each
 * pair in a frame.
 */
public final class TableBlock {
  private final Packer entries = new Packer();
  private final Packer header = new Packer();
  private final IntArrayList hashes = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList pairCounts = new IntArrayList();
  private final Totals totals = new Totals();
  private final Scratch scratch;
  private final long heapBytes;
  private @Nullable Path file;
  private long inFile;
  private int longestSource;

  /** Takes one entry, whose bytes run from {@code start} up to {@code end}. */
  @FunctionalInterface
  interface Output {
    void add(int hash, int pairCount, byte[] bytes, int start, int end) throws IOException;
  }

  /** An empty block, one of those that these workers make at a time. */
  public TableBlock(Scratch scratch, Workers workers) {
    this.scratch = scratch;
    // Four blocks may wait for each thread, each in an array of up to twice its size.
    heapBytes = scratch.memoryBudget() / 16 / workers.threads();
  }

  /** The totals of this stretch. Add each pair to them, whether or not it is kept. */
  public Totals totals() {
    return totals;
  }

  /** Adds the entry of the current phrase, unless it has no pairs. */
  public void add(KeyGroups source, double count, long diversity, PairFrames pairs)
      throws IOException {
    if (pairs.count() == 0) {
      return;
    }
    header.clear();
    header.count(count);
    header.number(diversity);
    header.number(pairs.count());
    entries.copy(source.phrase());
    entries.number(header.size() + pairs.packed().size());
    entries.copy(header);
    entries.copy(pairs.packed());
    hashes.add(source.hash());
    ends.add(entries.size());
    pairCounts.add(pairs.count());
    longestSource = Math.max(longestSource, source.phraseLength());
    if (entries.size() > heapBytes) {
      spill();
    }
  }

  /** Hands all entries over, in order, and removes the file. */
  void drain(Output out) throws IOException {
    if (file != null) {
      try (DataInputStream in =
          new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
        for (; inFile > 0; inFile--) {
          int hash = in.readInt();
          int pairCount = in.readInt();
          byte[] entry = new byte[in.readInt()];
          in.readFully(entry);
          out.add(hash, pairCount, entry, 0, entry.length);
        }
      }
      Files.delete(file);
      Files.delete(file.getParent());
    }
    drainHeap(out);
  }

  int longestSource() {
    return longestSource;
  }

  private void spill() throws IOException {
    if (file == null) {
      file = scratch.newFolder().resolve("entries");
    }
    inFile += hashes.size();
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(
                Files.newOutputStream(
                    file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)))) {
      drainHeap(
          (hash, pairCount, bytes, start, end) -> {
            out.writeInt(hash);
            out.writeInt(pairCount);
            out.writeInt(end - start);
            out.write(bytes, start, end - start);
          });
    }
  }

  private void drainHeap(Output out) throws IOException {
    for (int entry = 0, start = 0; entry < hashes.size(); start = ends.getInt(entry++)) {
      out.add(
          hashes.getInt(entry),
          pairCounts.getInt(entry),
          entries.bytes(),
          start,
          ends.getInt(entry));
    }
    entries.clear();
    hashes.clear();
    ends.clear();
    pairCounts.clear();
  }
}
