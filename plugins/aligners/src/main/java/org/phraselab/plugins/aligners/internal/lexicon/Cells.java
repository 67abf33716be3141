package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.Closeable;
import java.io.IOException;
import org.phraselab.api.Scratch;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;

/**
 * One int for each pair of a source and a target position in the corpus: written once in blocks,
 * then read in order in every iteration. A corpus of one block keeps it on the heap; more go to a
 * mapped file.
 */
interface Cells extends Closeable {
  /** Takes the first {@code count} cells of the next block. */
  void add(int[] block, int count) throws IOException;

  /** Ends the writing. */
  void finish() throws IOException;

  /** Copies some cells. */
  void read(long start, int[] into, int count);

  /** The only block, as it was given. */
  final class OnHeap implements Cells {
    private int[] cells = {};

    @Override
    public void add(int[] block, int count) {
      cells = block;
    }

    @Override
    public void finish() {}

    @Override
    public void read(long start, int[] into, int count) {
      System.arraycopy(cells, (int) start, into, 0, count);
    }

    @Override
    public void close() {
      cells = new int[0];
    }
  }

  /** The blocks in one temporary file. */
  final class OnDisk implements Cells {
    private final TemporaryArrays file;
    private final ArrayOutput output;
    private MappedArray cells = MappedArray.allocate(0);

    OnDisk(Scratch scratch) throws IOException {
      file = new TemporaryArrays(scratch);
      output = file.writer().append("cells");
    }

    @Override
    public void add(int[] block, int count) throws IOException {
      output.addInts(block, 0, count);
    }

    @Override
    public void finish() throws IOException {
      cells = file.finish().array("cells");
    }

    @Override
    public void read(long start, int[] into, int count) {
      cells.getInts(start, into, 0, count);
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
