package org.phraselab.plugins.options.internal.transliteration;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Tells transliterations from other word pairs without examples (Sajjad, Fraser and Schmid 2012).
 * EM fits the mixture
 *
 * <pre>p(s, t) = share p1(s, t) + (1 - share) p2(s) p2(t)</pre>
 *
 * where p1 sums over all sequences of edits that spell both words, an edit being a pair of letters
 * of which one may be missing, and p2 draws each word's letters on their own.
 */
final class Miner {
  private static final int ITERATIONS = 15;
  private static final int NO_LETTER = 0;

  private final Long2IntOpenHashMap editNumbers = new Long2IntOpenHashMap();
  private final List<Lattice> lattices = new ArrayList<>();
  private double[] probabilities;
  private double share = 0.5;

  private Miner(List<WordPair> pairs) {
    Int2DoubleOpenHashMap sources = letterShares(pairs, WordPair::source);
    Int2DoubleOpenHashMap targets = letterShares(pairs, WordPair::target);
    for (WordPair pair : pairs) {
      lattices.add(
          new Lattice(pair, alone(pair.source(), sources) * alone(pair.target(), targets)));
    }
    probabilities = new double[editNumbers.size()];
    Arrays.fill(probabilities, 1.0 / probabilities.length);
  }

  /** The pairs that are likely transliterations, each as the units of its best edits. */
  static List<List<Unit>> mine(List<WordPair> pairs) {
    Miner miner = new Miner(pairs);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      miner.reestimate(iteration == 0);
    }
    return miner.lattices.stream()
        .filter(lattice -> miner.posterior(lattice, lattice.forward()) > 0.5)
        .map(Lattice::bestUnits)
        .toList();
  }

  /** Uniform edits explain no pair well, so at first all pairs count alike. */
  private void reestimate(boolean first) {
    double[] counts = new double[probabilities.length];
    double transliterations = 0;
    for (Lattice lattice : lattices) {
      double[] forward = lattice.forward();
      double posterior = first ? 0.5 : posterior(lattice, forward);
      transliterations += posterior;
      if (posterior > 1e-9) {
        lattice.addCounts(forward, posterior, counts);
      }
    }
    double total = Double.MIN_NORMAL;
    for (double count : counts) {
      total += count;
    }
    for (int edit = 0; edit < counts.length; edit++) {
      counts[edit] /= total;
    }
    probabilities = counts;
    share = transliterations / (lattices.size() + 1);
  }

  private double posterior(Lattice lattice, double[] forward) {
    double related = share * forward[forward.length - 1];
    return related > 0 ? related / (related + (1 - share) * lattice.unrelated) : 0;
  }

  private static Int2DoubleOpenHashMap letterShares(
      List<WordPair> pairs, Function<WordPair, String> side) {
    Int2DoubleOpenHashMap shares = new Int2DoubleOpenHashMap();
    double letters = pairs.stream().map(side).mapToLong(word -> word.codePoints().count()).sum();
    pairs.stream()
        .map(side)
        .flatMapToInt(String::codePoints)
        .forEachOrdered(letter -> shares.addTo(letter, 1 / letters));
    return shares;
  }

  private static double alone(String word, Int2DoubleOpenHashMap shares) {
    return word.codePoints().mapToDouble(shares::get).reduce(1, (a, b) -> a * b);
  }

  /** All ways to spell one pair. The cell (i, j) has spelled i source and j target letters. */
  private final class Lattice {
    private static final int BOTH = 0;
    private static final int SOURCE_ONLY = 1;
    private static final int TARGET_ONLY = 2;
    private static final int KINDS = 3;

    final double unrelated;
    private final int[] source;
    private final int[] target;
    private final int width;

    /* The edit of a source letter and a target letter; row and column 0 stand for no letter. */
    private final int[] edits;

    Lattice(WordPair pair, double unrelated) {
      this.unrelated = unrelated;
      source = pair.source().codePoints().toArray();
      target = pair.target().codePoints().toArray();
      width = target.length + 1;
      edits = new int[(source.length + 1) * width];
      for (int cell = 1; cell < edits.length; cell++) {
        long sourceLetter = cell < width ? NO_LETTER : source[cell / width - 1];
        long key = sourceLetter << 32 | (cell % width == 0 ? NO_LETTER : target[cell % width - 1]);
        editNumbers.putIfAbsent(key, editNumbers.size());
        edits[cell] = editNumbers.get(key);
      }
    }

    double[] forward() {
      double[] forward = new double[edits.length];
      forward[0] = 1;
      for (int cell = 1; cell < edits.length; cell++) {
        for (int kind = 0; kind < KINDS; kind++) {
          int from = before(cell, kind);
          forward[cell] += from < 0 ? 0 : forward[from] * probabilities[edit(cell, kind)];
        }
      }
      return forward;
    }

    void addCounts(double[] forward, double weight, double[] counts) {
      double[] backward = new double[edits.length];
      backward[edits.length - 1] = weight / Math.max(Double.MIN_NORMAL, forward[edits.length - 1]);
      for (int cell = edits.length - 1; cell > 0; cell--) {
        for (int kind = 0; kind < KINDS; kind++) {
          int from = before(cell, kind);
          if (from >= 0) {
            double rest = probabilities[edit(cell, kind)] * backward[cell];
            backward[from] += rest;
            counts[edit(cell, kind)] += forward[from] * rest;
          }
        }
      }
    }

    /** A target letter without a source letter goes to the unit before it, or else to the first. */
    List<Unit> bestUnits() {
      int[] kinds = bestKinds();
      String[] spelled = new String[source.length];
      Arrays.fill(spelled, "");
      for (int cell = edits.length - 1; cell > 0; cell = before(cell, kinds[cell])) {
        if (kinds[cell] != SOURCE_ONLY) {
          int unit = Math.max(0, cell / width - 1);
          spelled[unit] = Character.toString(target[cell % width - 1]) + spelled[unit];
        }
      }
      List<Unit> units = new ArrayList<>();
      for (int i = 0; i < source.length; i++) {
        units.add(new Unit(source[i], spelled[i]));
      }
      return units;
    }

    private int[] bestKinds() {
      double[] best = new double[edits.length];
      int[] kinds = new int[edits.length];
      Arrays.fill(best, -1);
      best[0] = 1;
      for (int cell = 1; cell < edits.length; cell++) {
        for (int kind = 0; kind < KINDS; kind++) {
          int from = before(cell, kind);
          if (from >= 0 && best[from] * probabilities[edit(cell, kind)] > best[cell]) {
            best[cell] = best[from] * probabilities[edit(cell, kind)];
            kinds[cell] = kind;
          }
        }
      }
      return kinds;
    }

    /** The cell from which an edit of this kind leads here, or a negative number. */
    private int before(int cell, int kind) {
      if (kind != SOURCE_ONLY && cell % width == 0) {
        return -1;
      }
      return cell - (kind == TARGET_ONLY ? 0 : width) - (kind == SOURCE_ONLY ? 0 : 1);
    }

    private int edit(int cell, int kind) {
      return edits[kind == BOTH ? cell : kind == SOURCE_ONLY ? cell - cell % width : cell % width];
    }
  }
}
