package org.phraselab.plugins.aligners.internal.fertility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.plugins.aligners.internal.Samples;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.positions.LengthPairs;

/** Compares the climb's incremental scores with the formulas of Models 3 and 4. */
class ClimbTest {
  private static final double INSERTION = 0.2;
  private static final int[] CLASSES = {0, 1, 1, 0};

  @Property(seed = "1", tries = 100)
  void endsOnASummitAndSumsItsNeighbourhood(@ForAll long seed, @ForAll boolean model4) {
    Random random = new Random(seed);
    Grid grid = Samples.grid(random, 1 + random.nextInt(4), 1 + random.nextInt(4));
    Formula formula = new Formula(grid, model4, random);
    Climb climb = new Climb(formula.fertilities, formula.distortion, formula.costs);
    climb.load(grid);
    int[] summit = climb.from(random.ints(grid.explained(), -1, grid.given()).toArray());

    double total = 0;
    for (int[] alignment : Samples.alignments(grid)) {
      if (isNeighbourOrSame(summit, alignment)) {
        assertThat(formula.probability(alignment)).isLessThan(1.001 * formula.probability(summit));
        total += formula.probability(alignment);
      }
    }
    double neighbourhood = total;
    double logTotal =
        climb.visitNeighbourhood(
            0,
            (alignment, posterior) ->
                assertThat(posterior)
                    .isCloseTo(formula.probability(alignment) / neighbourhood, within(1e-3)));
    assertThat(logTotal).isCloseTo(Math.log(total), within(1e-3));
  }

  @Test
  void model4MeasuresFromTheCenterOfTheCeptBefore() {
    Distortion distortion = new RelativeDistortion(new int[4], new int[4]);
    int[] entries = new int[5];
    int count =
        distortion
            .newPlacements()
            .list(Samples.grid(new Random(1), 4, 5), new int[] {3, 0, -1, 2, 0}, entries);
    // Rows of 41 jumps around 20: after a cept, at the start, within a cept. Word 0's center is 3.
    assertThat(Arrays.copyOf(entries, count)).containsExactly(41 + 20 + 2, 82 + 20 + 3, 20, 20 - 3);
  }

  private static boolean isNeighbourOrSame(int[] one, int[] other) {
    int[] changed = IntStream.range(0, one.length).filter(j -> one[j] != other[j]).toArray();
    return changed.length < 2
        || (changed.length == 2
            && one[changed[0]] == other[changed[1]]
            && one[changed[1]] == other[changed[0]]);
  }

  /** A model with random parameters. */
  private static final class Formula {
    final Distortion distortion;
    final Fertilities fertilities;
    final float[] costs;
    private final Grid grid;
    private final boolean model4;

    Formula(Grid grid, boolean model4, Random random) {
      this.grid = grid;
      this.model4 = model4;
      LengthPairs lengths =
          LengthPairs.of(
              Corpus.of(List.of("a ".repeat(grid.given()))),
              Corpus.of(List.of("x ".repeat(grid.explained()))));
      distortion =
          model4 ? new RelativeDistortion(CLASSES, CLASSES) : new AbsoluteDistortion(lengths);
      Fertilities blank = Fertilities.blank(3, INSERTION);
      fertilities = blank.maximize(Samples.counts(random, blank.size()), 0);
      costs = new float[distortion.size()];
      for (int at = 0; at < costs.length; at++) {
        costs[at] = 2 * random.nextFloat();
      }
    }

    double probability(int[] alignment) {
      int inserted = fertility(alignment, -1);
      int linked = alignment.length - inserted;
      if (inserted > linked) {
        return 0;
      }
      double product = factorial(linked) / factorial(inserted) / factorial(linked - inserted);
      product *= Math.pow(1 - INSERTION, linked - inserted) * Math.pow(INSERTION, inserted);
      for (int i = 0; i < grid.given(); i++) {
        int words = fertility(alignment, i);
        product *=
            fertilities.probability(grid.givenWord(i), words) * (model4 ? 1 : factorial(words));
      }
      for (int j = 0; j < alignment.length; j++) {
        product *= Samples.value(grid, j, alignment[j]);
      }
      int[] entries = new int[alignment.length];
      assertThat(distortion.newPlacements().list(grid, alignment, entries)).isEqualTo(linked);
      return product
          * Math.exp(-Arrays.stream(entries, 0, linked).mapToDouble(at -> costs[at]).sum());
    }

    private static int fertility(int[] alignment, int i) {
      return (int) Arrays.stream(alignment).filter(link -> link == i).count();
    }

    private static double factorial(int n) {
      return n == 0 ? 1 : n * factorial(n - 1);
    }
  }
}
