package org.phraselab.runtime.internal.smt.tune;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;

/** An {@link Iteration} on disk, to the bit: its sparse names, and the rest as 64-bit numbers. */
final class IterationFile {
  private static final String KIND = "tuning-iteration";
  private static final int VERSION = 2;
  private static final String NAMES = "names";
  private static final String NUMBERS = "numbers";

  private final MappedArray numbers;
  private long position;

  private IterationFile(MappedArray numbers) {
    this.numbers = numbers;
  }

  static void write(Iteration iteration, Path file) throws IOException {
    try (ArrayFile.Writer writer = ArrayFile.create(file, KIND, VERSION)) {
      try (ArrayOutput out = writer.append(NUMBERS)) {
        write(iteration.weights(), out);
        out.addDouble(iteration.score());
        out.addLong(iteration.fresh().size());
        for (FreshCandidates candidates : iteration.fresh()) {
          write(candidates, out);
        }
      }
      Vocabulary.of(iteration.sparseNames()).write(writer, NAMES);
      writer.finish();
    }
  }

  private static void write(FreshCandidates candidates, ArrayOutput out) throws IOException {
    out.addLong(candidates.keys().size());
    for (int i = 0; i < candidates.keys().size(); i++) {
      out.addLong(candidates.keys().getLong(i));
    }
    write(candidates.scores(), out);
    write(candidates.statistics(), out);
  }

  private static void write(DoubleList values, ArrayOutput out) throws IOException {
    out.addLong(values.size());
    for (int i = 0; i < values.size(); i++) {
      out.addDouble(values.getDouble(i));
    }
  }

  /** Reads a file whose checksum has been verified. */
  static Iteration read(Path file) throws IOException {
    ArrayFile arrays = ArrayFile.open(file, KIND, VERSION);
    Vocabulary names = Vocabulary.read(arrays, NAMES);
    return new IterationFile(arrays.array(NUMBERS))
        .iteration(IntStream.range(0, names.size()).mapToObj(names::word).toList());
  }

  private Iteration iteration(List<String> sparseNames) {
    DoubleList weights = doubles();
    double score = nextDouble();
    List<FreshCandidates> fresh = new ArrayList<>();
    for (int sentences = nextInt(); sentences > 0; sentences--) {
      long[] keys = new long[nextInt()];
      Arrays.setAll(keys, i -> nextLong());
      fresh.add(new FreshCandidates(LongList.of(keys), doubles(), doubles()));
    }
    return new Iteration(weights, score, sparseNames, fresh);
  }

  private DoubleList doubles() {
    double[] values = new double[nextInt()];
    Arrays.setAll(values, i -> nextDouble());
    return DoubleList.of(values);
  }

  private long nextLong() {
    return numbers.getLong(position++);
  }

  private int nextInt() {
    return Math.toIntExact(nextLong());
  }

  private double nextDouble() {
    return numbers.getDouble(position++);
  }
}
