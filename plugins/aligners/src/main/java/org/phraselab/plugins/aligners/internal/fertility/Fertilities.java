package org.phraselab.plugins.aligners.internal.fertility;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.plugins.aligners.internal.grid.Sums;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;

/**
 * How many words each given word yields, n(φ | e), and how many the empty word adds: after each of
 * the others one with probability p1, so C(J - φ0, φ0) p0^(J - 2 φ0) p1^φ0 (Brown et al. 1993).
 */
final class Fertilities {
  private static final int WIDTH = 10;

  /** The factor for each word beyond what the model allows: a climb leads away from those. */
  private static final double EXCESS = 1e-6;

  /** After how many occurrences a word's own counts outweigh those of all words. */
  private static final double WORD_PRIOR = 16;

  private final float[] table;
  private final float insertion;

  private Fertilities(float[] table, float insertion) {
    this.table = table;
    this.insertion = insertion;
  }

  /** A table for the words of a vocabulary and for unseen ones, which is yet to be estimated. */
  static Fertilities blank(int givenWords, double insertion) {
    return new Fertilities(new float[(givenWords + 1) * WIDTH], (float) insertion);
  }

  static Fertilities read(ModelPart in) {
    return new Fertilities(
        in.floats("fertilities", (in.givenWords() + 1L) * WIDTH), in.floats("insertion", 1)[0]);
  }

  void write(ModelPart.Writer out) throws IOException {
    out.put("fertilities", table);
    out.put("insertion", insertion);
  }

  int size() {
    return table.length;
  }

  static int entry(int word, int fertility) {
    return word * WIDTH + Math.min(fertility, WIDTH - 1);
  }

  /** n(φ | e). */
  double probability(int word, int fertility) {
    return table[entry(word, fertility)];
  }

  /** n(φ + 1 | e) / n(φ | e). */
  double oneMore(int word, int fertility) {
    return fertility < WIDTH - 1
        ? probability(word, fertility + 1) / probability(word, fertility)
        : EXCESS;
  }

  /** p0, which counts once for each explained word while none is inserted. */
  double noInsertion() {
    return 1 - insertion;
  }

  /** By what factor one more inserted word changes the probability. */
  double oneMoreInserted(int inserted, int explained) {
    double free = explained - 2 * inserted;
    if (free < 2) {
      return EXCESS;
    }
    double choices = free * (free - 1) / ((explained - inserted) * (inserted + 1.0));
    return choices * insertion / (noInsertion() * noInsertion());
  }

  /** The table that the counts from {@code offset} on call for. */
  Fertilities maximize(Sums sums, int offset) {
    double[] general = new double[WIDTH];
    Arrays.fill(general, 1);
    for (int at = 0; at < table.length; at++) {
      general[at % WIDTH] += sums.get(offset + at);
    }
    double generalTotal = sums.total(offset, table.length) + WIDTH;
    float[] next = new float[table.length];
    for (int row = 0; row < next.length; row += WIDTH) {
      double total = sums.total(offset + row, WIDTH) + WORD_PRIOR;
      for (int fertility = 0; fertility < WIDTH; fertility++) {
        double prior = WORD_PRIOR * general[fertility] / generalTotal;
        next[row + fertility] = (float) ((sums.get(offset + row + fertility) + prior) / total);
      }
    }
    return new Fertilities(next, insertion);
  }
}
