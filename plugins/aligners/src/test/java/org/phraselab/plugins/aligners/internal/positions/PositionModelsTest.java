package org.phraselab.plugins.aligners.internal.positions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.plugins.aligners.internal.Samples;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/** Compares each model's inference with a sum over all alignments. */
class PositionModelsTest {
  private static final int[] CLASSES = {0, 1, 0, 0};

  @Property(seed = "1", tries = 60)
  void theHmmEqualsEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Grid grid =
        Samples.grid(random, 1 + random.nextInt(JumpPositions.REACH + 3), 1 + random.nextInt(3));
    JumpPositions model = randomHmm(random, 0);
    assertEqualsEnumeration(model, grid, alignment -> pathProbability(model, grid, alignment));
  }

  @Property(seed = "1", tries = 40)
  void theHmmCountsTheJumpsOfEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Grid grid =
        Samples.grid(random, 1 + random.nextInt(JumpPositions.REACH + 3), 1 + random.nextInt(3));
    JumpPositions model = randomHmm(random, 0);
    double[] posteriors = joint(grid, alignment -> pathProbability(model, grid, alignment));
    double total = Arrays.stream(posteriors).sum();
    Sums expected = new Sums(model.statistics(), 1);
    List<int[]> alignments = Samples.alignments(grid);
    for (int k = 0; k < posteriors.length; k++) {
      countPath(model, grid, alignments.get(k), (float) (posteriors[k] / total), expected.adder(0));
    }
    Sums found = new Sums(model.statistics(), 1);
    model.newInference().expect(grid, found.adder(0));
    for (int at = 0; at < model.statistics(); at++) {
      assertThat(found.get(at)).isCloseTo(expected.get(at), within(1e-4));
    }
  }

  @Property(seed = "1", tries = 30)
  void jumpsAndTheEmptyWordSumToOne(@ForAll long seed) {
    Random random = new Random(seed);
    Grid grid = Samples.grid(random, 1 + random.nextInt(30), 1);
    JumpPositions model = randomHmm(random, 0);
    float[] row = new float[grid.given()];
    model.transitions(grid, random.nextInt(grid.given() + 1), row);
    assertThat(IntStream.range(0, row.length).mapToDouble(i -> row[i]).sum())
        .isCloseTo(0.8, within(1e-5));
  }

  @Property(seed = "1", tries = 30)
  void aBeamLeavesPosteriorsThatSumToOne(@ForAll long seed) {
    Random random = new Random(seed);
    Grid grid = Samples.grid(random, 30, 25);
    JumpPositions model = randomHmm(random, 0.1);
    model.newInference().expect(grid, new Sums(model.statistics(), 1).adder(0));
    for (int j = 0; j < grid.explained(); j++) {
      int word = j;
      assertThat(IntStream.range(-1, 30).mapToDouble(i -> Samples.value(grid, word, i)).sum())
          .isCloseTo(1, within(1e-4));
    }
  }

  @Property(seed = "1", tries = 60)
  void theDiagonalModelEqualsItsFormula(@ForAll long seed) {
    Random random = new Random(seed);
    Grid grid = Samples.grid(random, 1 + random.nextInt(8), 1 + random.nextInt(3));
    float tension = 14 * random.nextFloat();
    assertEqualsEnumeration(
        new DiagonalPositions(tension, 14, 0.1f),
        grid,
        alignment ->
            IntStream.range(0, alignment.length)
                .mapToDouble(
                    j -> alignment[j] < 0 ? 0.1 : 0.9 * diagonal(grid, tension, j, alignment[j]))
                .reduce(1, (a, b) -> a * b));
  }

  @Test
  void theTensionConvergesToThatOfTheLinks() {
    PositionModel model = new DiagonalPositions(4, 30, 0);
    for (int iteration = 0; iteration < 8; iteration++) {
      float tension = ((DiagonalPositions) model).tension();
      Grid grid = Samples.grid(new Random(1), 9, 7);
      for (int at = 0; at < 9 * 7; at++) {
        grid.links()[at] =
            (float) (diagonal(grid, 9, at / 9, at % 9) / diagonal(grid, tension, at / 9, at % 9));
      }
      Sums sums = new Sums(model.statistics(), 1);
      model.newInference().expect(grid, sums.adder(0));
      model = model.maximize(sums);
    }
    assertThat(((DiagonalPositions) model).tension()).isCloseTo(9, within(0.01f));
  }

  @Property(seed = "1", tries = 30)
  void model2TakesItsTableFromThePosteriors(@ForAll long seed) {
    Random random = new Random(seed);
    PositionModel uniform =
        PositionTable.uniform(
            LengthPairs.of(Corpus.of(List.of("a b c", "a")), Corpus.of(List.of("x y", "x"))));
    Grid posteriors = Samples.grid(random, 3, 2);
    Sums sums = new Sums(uniform.statistics(), 1);
    uniform.newInference().expect(posteriors, sums.adder(0));
    assertEqualsEnumeration(
        uniform.maximize(sums),
        Samples.grid(random, 3, 2),
        alignment -> smoothed(posteriors, 0, alignment[0]) * smoothed(posteriors, 1, alignment[1]));
  }

  private static double smoothed(Grid posteriors, int j, int i) {
    return (Samples.value(posteriors, j, i) + 0.001) / 1.004;
  }

  private static void assertEqualsEnumeration(
      PositionModel model, Grid grid, ToDoubleFunction<int[]> prior) {
    List<int[]> alignments = Samples.alignments(grid);
    double[] joint = joint(grid, prior);
    double total = Arrays.stream(joint).sum();
    float[] links = grid.links().clone();
    float[] empty = grid.empty().clone();

    int[] best = model.newInference().bestAlignment(grid);
    System.arraycopy(links, 0, grid.links(), 0, links.length);
    System.arraycopy(empty, 0, grid.empty(), 0, empty.length);
    assertThat(prior.applyAsDouble(best) * translation(grid, best))
        .isCloseTo(Arrays.stream(joint).max().orElseThrow(), withinPercentage(0.01));

    double logProbability =
        model.newInference().expect(grid, new Sums(model.statistics(), 1).adder(0));
    assertThat(logProbability).isCloseTo(Math.log(total), within(1e-4));
    double[][] posteriors = new double[grid.explained()][grid.given() + 1];
    for (int k = 0; k < joint.length; k++) {
      for (int j = 0; j < grid.explained(); j++) {
        posteriors[j][alignments.get(k)[j] + 1] += joint[k] / total;
      }
    }
    for (int j = 0; j < grid.explained(); j++) {
      for (int i = -1; i < grid.given(); i++) {
        assertThat(Samples.value(grid, j, i)).isCloseTo(posteriors[j][i + 1], within(1e-4));
      }
    }
  }

  private static double[] joint(Grid grid, ToDoubleFunction<int[]> prior) {
    return Samples.alignments(grid).stream()
        .mapToDouble(alignment -> prior.applyAsDouble(alignment) * translation(grid, alignment))
        .toArray();
  }

  private static double translation(Grid grid, int[] alignment) {
    double product = 1;
    for (int j = 0; j < alignment.length; j++) {
      product *= Samples.value(grid, j, alignment[j]);
    }
    return product;
  }

  private static JumpPositions randomHmm(Random random, double beam) {
    JumpPositions initial = JumpPositions.initial(CLASSES, 0.2, beam);
    return initial.maximize(Samples.counts(random, initial.statistics()));
  }

  private static double pathProbability(JumpPositions model, Grid grid, int[] alignment) {
    double product = 1;
    int state = 0;
    float[] row = new float[grid.given()];
    for (int i : alignment) {
      model.transitions(grid, state, row);
      product *= i < 0 ? model.emptyProbability() : row[i];
      state = i < 0 ? state : i + 1;
    }
    return product * model.ending(grid, state);
  }

  private static void countPath(
      JumpPositions model, Grid grid, int[] alignment, float posterior, Sums.Adder sums) {
    int state = 0;
    for (int i : alignment) {
      if (i >= 0) {
        float[] jumps = new float[grid.given()];
        jumps[i] = posterior;
        model.countTransitions(grid, state, jumps, sums);
        state = i + 1;
      }
    }
    model.countEnding(grid, state, posterior, sums);
  }

  private static double diagonal(Grid grid, double tension, int j, int i) {
    double[] weights = new double[grid.given()];
    Arrays.setAll(
        weights,
        k ->
            Math.exp(-tension * Math.abs((k + 0.5) / grid.given() - (j + 0.5) / grid.explained())));
    return weights[i] / Arrays.stream(weights).sum();
  }
}
