package org.phraselab.plugins.aligners.internal.fertility;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.phraselab.api.kit.StableMath;
import org.phraselab.plugins.aligners.internal.grid.Grid;

/**
 * Hill climbing over one sentence pair's alignments (Brown et al. 1993). A neighbour moves one link
 * or swaps two. What that does to translation and fertility takes constant time to find, and rules
 * out most neighbours; only the rest have their distortion scored.
 */
final class Climb {
  /** A neighbour that loses more than this before distortion is left out. */
  private static final double HOPELESS = 1e-4;

  /** A step must gain more than rounding can, so that the climb ends. */
  private static final double MIN_GAIN = 1.0001;

  private final Fertilities fertilities;
  private final Distortion.Placements placements;
  private final boolean anyOrder;
  private final float[] costs;

  private Grid grid = new Grid();
  private int[] alignment = new int[0];
  // These three are indexed by the given position plus one, so that the empty word comes first.
  private float[][] translations = new float[0][];
  private int[] fertility = new int[0];
  private double[] gain = new double[0];
  private int[] entries = new int[0];
  private double cost;

  // Each neighbour as two assignments (j, i, j', i'), and its probability over the present one's.
  private final IntArrayList changes = new IntArrayList();
  private final DoubleArrayList ratios = new DoubleArrayList();

  /** Takes one alignment, whose array is valid only during the call. */
  @FunctionalInterface
  interface Visitor {
    void visit(int[] alignment, double posterior);
  }

  Climb(Fertilities fertilities, Distortion distortion, float[] costs) {
    this.fertilities = fertilities;
    this.placements = distortion.newPlacements();
    this.anyOrder = distortion.allowsAnyOrder();
    this.costs = costs;
  }

  /** Turns to a pair, and copies its translation probabilities, so that the grid is free. */
  void load(Grid pair) {
    grid = pair;
    int longest = Math.max(grid.given() + 1, grid.explained());
    if (translations.length < longest) {
      translations = new float[longest][longest];
      fertility = new int[longest];
      gain = new double[longest];
      entries = new int[longest];
    }
    for (int j = 0; j < grid.explained(); j++) {
      translations[j][0] = grid.empty()[j];
      System.arraycopy(grid.links(), j * grid.given(), translations[j], 1, grid.given());
    }
  }

  /** Takes the best step until none gains, changing the alignment in place, and returns it. */
  int[] from(int[] start) {
    alignment = start;
    for (int best = survey(); best >= 0; best = survey()) {
      alignment[changes.getInt(4 * best)] = changes.getInt(4 * best + 1);
      alignment[changes.getInt(4 * best + 2)] = changes.getInt(4 * best + 3);
    }
    return alignment;
  }

  /**
   * Visits the summit and those of its neighbours that have the least posterior.
   *
   * @return the natural logarithm of the probability of the summit and all its neighbours
   */
  double visitNeighbourhood(double least, Visitor visitor) {
    double total = 1;
    for (int neighbour = 0; neighbour < ratios.size(); neighbour++) {
      total += ratios.getDouble(neighbour);
    }
    visitor.visit(alignment, 1 / total);
    for (int neighbour = 0; neighbour < ratios.size(); neighbour++) {
      double posterior = ratios.getDouble(neighbour) / total;
      if (posterior >= least) {
        int[] changed = alignment.clone();
        changed[changes.getInt(4 * neighbour)] = changes.getInt(4 * neighbour + 1);
        changed[changes.getInt(4 * neighbour + 2)] = changes.getInt(4 * neighbour + 3);
        visitor.visit(changed, posterior);
      }
    }
    return logProbability() + StableMath.log(total);
  }

  /** Scores the neighbours of the present alignment, and returns the best if it gains, or -1. */
  private int survey() {
    Arrays.fill(fertility, 0, grid.given() + 1, 0);
    for (int i : alignment) {
      fertility[i + 1]++;
    }
    for (int i = -1; i < grid.given(); i++) {
      gain[i + 1] = oneMore(i, fertility[i + 1]);
    }
    cost = distortionCost();
    changes.clear();
    ratios.clear();
    for (int j = 0; j < alignment.length; j++) {
      addMoves(j);
      addSwaps(j);
    }
    int best = -1;
    double bestRatio = MIN_GAIN;
    for (int neighbour = 0; neighbour < ratios.size(); neighbour++) {
      if (ratios.getDouble(neighbour) > bestRatio) {
        bestRatio = ratios.getDouble(neighbour);
        best = neighbour;
      }
    }
    return best;
  }

  private void addMoves(int j) {
    int old = alignment[j];
    float[] row = translations[j];
    double leaving = 1 / (row[old + 1] * oneMore(old, fertility[old + 1] - 1));
    for (int i = -1; i < grid.given(); i++) {
      double ratio = leaving * row[i + 1] * gain[i + 1];
      if (ratio > HOPELESS && i != old) {
        add(j, i, j, i, ratio);
      }
    }
  }

  private void addSwaps(int j) {
    int own = alignment[j];
    for (int k = j + 1; k < alignment.length; k++) {
      int other = alignment[k];
      double swapped = (double) translations[j][other + 1] * translations[k][own + 1];
      double present = (double) translations[j][own + 1] * translations[k][other + 1];
      if (swapped > HOPELESS * present && own != other) {
        add(j, other, k, own, swapped / present);
      }
    }
  }

  private void add(int j, int i, int secondJ, int secondI, double ratio) {
    int old = alignment[j];
    int secondOld = alignment[secondJ];
    alignment[j] = i;
    alignment[secondJ] = secondI;
    ratios.add(ratio * StableMath.exp(cost - distortionCost()));
    alignment[j] = old;
    alignment[secondJ] = secondOld;
    changes.add(j);
    changes.add(i);
    changes.add(secondJ);
    changes.add(secondI);
  }

  private double distortionCost() {
    double sum = 0;
    for (int k = placements.list(grid, alignment, entries) - 1; k >= 0; k--) {
      sum += costs[entries[k]];
    }
    return sum;
  }

  /** By what factor one more word for position i changes the probability, distortion aside. */
  private double oneMore(int i, int words) {
    if (i < 0) {
      return fertilities.oneMoreInserted(words, alignment.length);
    }
    return fertilities.oneMore(grid.givenWord(i), words) * (anyOrder ? words + 1 : 1);
  }

  /** Of the present alignment, built up word by word from the one that has no words. */
  private double logProbability() {
    double sum = alignment.length * StableMath.log(fertilities.noInsertion()) - cost;
    for (int i = 0; i < grid.given(); i++) {
      sum += StableMath.log(fertilities.probability(grid.givenWord(i), 0));
    }
    Arrays.fill(fertility, 0, grid.given() + 1, 0);
    for (int j = 0; j < alignment.length; j++) {
      int i = alignment[j];
      sum += StableMath.log(translations[j][i + 1] * oneMore(i, fertility[i + 1]++));
    }
    return sum;
  }
}
