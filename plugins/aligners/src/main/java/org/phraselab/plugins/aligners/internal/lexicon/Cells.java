package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.Scratch;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;
import org.slf4j.LoggerFactory;

/**
 * One int for each pair of a source and a target position in the corpus: written once in blocks,
 * then read in every iteration. They stay on the heap if they fit the memory budget, and go to a
 * mapped file if not.
 */
interface Cells extends Closeable {
  /** Room for the given number of cells. */
  static Cells create(long count, Scratch scratch) throws IOException {
    return count * Integer.BYTES <= scratch.memoryBudget()
        ? new OnHeap()
        : new OnDisk(scratch.newFolder().resolve("cells"));
  }

  /** Takes over the next block. */
  void add(int[] block) throws IOException;

  /** Ends the writing. */
  void finish() throws IOException;

  /** Copies cells that lie in one block. */
  void read(long start, int[] into, int count);

  /** The blocks as they were given. */
  final class OnHeap implements Cells {
    private final List<int[]> blocks = new ArrayList<>();
    private long[] starts = {0};

    @Override
    public void add(int[] block) {
      blocks.add(block);
      starts = Arrays.copyOf(starts, blocks.size() + 1);
      starts[blocks.size()] = starts[blocks.size() - 1] + block.length;
    }

    @Override
    public void finish() {}

    @Override
    public void read(long start, int[] into, int count) {
      int block = 0;
      while (starts[block + 1] <= start) {
        block++;
      }
      System.arraycopy(blocks.get(block), (int) (start - starts[block]), into, 0, count);
    }

    @Override
    public void close() {
      blocks.clear();
    }
  }

  /** The blocks in one temporary file. */
  final class OnDisk implements Cells {
    private static final String KIND = "alignment-cells";

    private final Path file;
    private final ArrayFile.Writer writer;
    private final ArrayOutput output;
    private MappedArray cells = MappedArray.allocate(0);

    OnDisk(Path file) throws IOException {
      this.file = file;
      writer = ArrayFile.create(file, KIND, 1);
      output = writer.append("cells");
    }

    @Override
    public void add(int[] block) throws IOException {
      output.addInts(block, 0, block.length);
    }

    @Override
    public void finish() throws IOException {
      writer.finish();
      cells = ArrayFile.open(file, KIND, 1).array("cells");
    }

    @Override
    public void read(long start, int[] into, int count) {
      cells.getInts(start, into, 0, count);
    }

    @Override
    public void close() throws IOException {
      writer.close();
      try {
        // Emptied first: a deleted file would hold its space until the collector unmaps it.
        Files.delete(Files.write(file, new byte[0]));
      } catch (IOException e) {
        LoggerFactory.getLogger(Cells.class).debug("{} stays until the program ends", file, e);
      }
    }
  }
}
