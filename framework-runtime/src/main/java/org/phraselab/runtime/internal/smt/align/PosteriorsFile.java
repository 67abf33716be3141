package org.phraselab.runtime.internal.smt.align;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;

/**
 * The {@link Posteriors} of every pair of a corpus, read from disk on demand. A pair is the bits of
 * its score, then three ints for each link: both positions, and the bits of its two posteriors.
 */
final class PosteriorsFile {
  private static final String KIND = "posteriors";
  private static final int VERSION = 1;
  private static final int LINK_INTS = 3;

  private final MappedArray values;
  private final MappedArray starts;

  private PosteriorsFile(ArrayFile file) {
    values = file.array("values");
    starts = file.array("starts");
  }

  static PosteriorsFile open(Path file) throws IOException {
    return new PosteriorsFile(ArrayFile.open(file, KIND, VERSION));
  }

  Posteriors of(int pair) {
    long start = starts.getLong(pair);
    int size = (int) ((starts.getLong(pair + 1L) - start) / LINK_INTS);
    Links.Builder links = new Links.Builder();
    float[] forward = new float[size];
    float[] reverse = new float[size];
    for (int link = 0; link < size; link++) {
      long at = start + 1 + (long) LINK_INTS * link;
      int positions = values.getInt(at);
      links.add(positions >>> 16, positions & 0xffff);
      forward[link] = values.getFloat(at + 1);
      reverse[link] = values.getFloat(at + 2);
    }
    return new Posteriors(links.build(), forward, reverse, values.getFloat(start));
  }

  /** Writes the file. Unless {@link #finish} is called, closing deletes it. */
  static final class Writer implements Closeable {
    private final ArrayFile.Writer file;
    private final ArrayOutput values;
    private final ArrayOutput starts;

    Writer(Path path) throws IOException {
      file = ArrayFile.create(path, KIND, VERSION);
      values = file.append("values");
      starts = file.append("starts");
      starts.addLong(0);
    }

    void add(Posteriors posteriors) throws IOException {
      values.addFloat((float) posteriors.pairScore());
      Links links = posteriors.links();
      for (int link = 0; link < links.size(); link++) {
        int source = links.source(link);
        int target = links.target(link);
        values.addInt(source << 16 | target);
        values.addFloat((float) posteriors.forward(source, target));
        values.addFloat((float) posteriors.reverse(source, target));
      }
      starts.addLong(values.bytes() / Integer.BYTES);
    }

    void finish() throws IOException {
      file.finish();
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
