package org.phraselab.plugins.tuners.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.TuningProblem;

class LineSearchTest {
  @Property(seed = "1", tries = 300)
  void theEnvelopeIsHighestEverywhereEvenWithParallelAndEqualLines(@ForAll long seed) {
    Random random = new Random(seed);
    int lines = 1 + random.nextInt(30);
    double[] intercepts = random.ints(lines, -5, 5).asDoubleStream().toArray();
    double[] slopes = random.ints(lines, -4, 4).asDoubleStream().toArray();
    Envelope envelope = new Envelope(intercepts, slopes);

    int segment = 0;
    for (int i = -200; i <= 200; i++) {
      double x = i / 16.0;
      while (segment + 1 < envelope.size() && envelope.start(segment + 1) <= x) {
        segment++;
      }
      double[] heights = Vectors.moved(intercepts, x, slopes);
      assertThat(heights[envelope.line(segment)]).isEqualTo(heights[Vectors.argmax(heights)]);
    }
  }

  @Property(seed = "1", tries = 30)
  void noPointOnTheLineBeatsTheOneFound(@ForAll long seed) {
    Random random = new Random(seed);
    TuningProblem problem = Problems.of(seed, 4, 0, true, scores -> random.nextDouble());
    double[] direction = random.doubles(Problems.DENSE, -1, 1).toArray();

    LineSearch.Optimum point = new LineSearch(problem, problem.start()).best(direction);

    assertThat(gainAt(problem, point.step(), direction)).isCloseTo(point.gain(), within(1e-9));
    List<Double> crossings = allCrossings(problem, direction);
    for (int i = 1; i < crossings.size(); i++) {
      double between = (crossings.get(i - 1) + crossings.get(i)) / 2;
      assertThat(gainAt(problem, between, direction)).isLessThan(point.gain() + 1e-9);
    }
  }

  private static double gainAt(TuningProblem problem, double step, double[] direction) {
    return problem.gainOfWeights(Vectors.moved(problem.start(), step, direction));
  }

  private static List<Double> allCrossings(TuningProblem problem, double[] direction) {
    List<Double> crossings = new ArrayList<>(List.of(-1e9, 1e9));
    for (CandidateList list : problem.lists()) {
      double[] intercepts = list.modelScores(problem.start());
      double[] slopes = list.slopes(direction);
      for (int i = 0; i < list.size(); i++) {
        for (int j = 0; j < i; j++) {
          crossings.add((intercepts[i] - intercepts[j]) / (slopes[j] - slopes[i]));
        }
      }
    }
    Collections.sort(crossings);
    return crossings;
  }
}
