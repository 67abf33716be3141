package org.phraselab.api.corpus;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;

/** The {@link Links} of every pair of a corpus, read from disk on demand. */
public final class Alignment {
  private static final String KIND = "alignment";
  private static final int VERSION = 1;

  private final MappedArray links;
  private final MappedArray starts;

  private Alignment(MappedArray links, MappedArray starts) {
    this.links = links;
    this.starts = starts;
  }

  /** A small alignment in memory. */
  public static Alignment of(List<Links> sentences) {
    IntArrayList links = new IntArrayList();
    long[] starts = new long[sentences.size() + 1];
    int sentence = 0;
    for (Links each : sentences) {
      links.addElements(links.size(), each.packed());
      starts[++sentence] = links.size();
    }
    return new Alignment(MappedArray.copyOf(links.toIntArray()), MappedArray.copyOf(starts));
  }

  /** Opens a file that a {@link Writer} wrote. */
  public static Alignment open(Path file) throws IOException {
    ArrayFile arrays = ArrayFile.open(file, KIND, VERSION);
    return new Alignment(arrays.array("links"), arrays.array("starts"));
  }

  /** Starts an alignment file. */
  public static Writer create(Path file) throws IOException {
    return new Writer(file);
  }

  /** The number of sentence pairs. */
  public int size() {
    return (int) (starts.bytes() / Long.BYTES - 1);
  }

  /** The links of one pair. */
  public Links links(int sentence) {
    long start = starts.getLong(sentence);
    int[] packed = new int[(int) (starts.getLong(sentence + 1L) - start)];
    links.getInts(start, packed, 0, packed.length);
    return new Links(packed);
  }

  /** Writes an alignment file. Unless {@link #finish} is called, closing deletes it. */
  public static final class Writer implements Closeable {
    private final ArrayFile.Writer file;
    private final ArrayOutput links;
    private final ArrayOutput starts;

    private Writer(Path path) throws IOException {
      file = ArrayFile.create(path, KIND, VERSION);
      links = file.append("links");
      starts = file.append("starts");
      starts.addLong(0);
    }

    /** Adds the next pair's links. */
    public void add(Links sentence) throws IOException {
      links.addInts(sentence.packed(), 0, sentence.size());
      starts.addLong(links.bytes() / Integer.BYTES);
    }

    /** Completes the file. */
    public void finish() throws IOException {
      file.finish();
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
