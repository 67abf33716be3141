package org.phraselab.plugins.phrasetables.internal.format;

import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.TableStatistics;

/** Sums over packed pairs. One thread adds; afterwards any may read. */
public final class Totals implements TableStatistics {
  // The sums are the orientation cells, the number of pairs, and that of pairs with each count.
  private static final int PAIRS = OrientationCounts.CELLS;

  private final double[] sums = new double[PAIRS + 1 + MAX_COUNT];

  /** The totals that {@link #write} stored. */
  public static Totals read(ArrayFile file) {
    Totals totals = new Totals();
    for (int i = 0; i < totals.sums.length; i++) {
      totals.sums[i] = Double.longBitsToDouble(file.number(name(i)));
    }
    return totals;
  }

  /** Stores the totals among a file's numbers, which its checksum covers. */
  public void write(ArrayFile.Writer file) {
    for (int i = 0; i < sums.length; i++) {
      file.put(name(i), Double.doubleToLongBits(sums[i]));
    }
  }

  /** Counts a {@link PackedPair}, of which it reads only the beginning, and returns its count. */
  public double addPair(Unpacker pair) {
    double count = pair.count();
    OrientationCounts.addTo(sums, pair, count);
    sums[PAIRS]++;
    if (count > 0 && count <= MAX_COUNT) {
      sums[PAIRS + (int) Math.ceil(count)]++;
    }
    return count;
  }

  public void add(Totals other, double weight) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight * other.sums[i];
    }
  }

  @Override
  public double distinctPairs() {
    return sums[PAIRS];
  }

  @Override
  public double pairsWithCount(int count) {
    return count >= 1 && count <= MAX_COUNT ? sums[PAIRS + count] : 0;
  }

  @Override
  public double orientationCount(
      Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation orientation) {
    return sums[OrientationCounts.cell(evidence, neighbour, orientation)];
  }

  private static String name(int sum) {
    return "total." + sum;
  }
}
