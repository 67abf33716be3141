package org.phraselab.plugins.features.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.Step;
import org.phraselab.api.table.Orientation.Evidence;
import org.phraselab.plugins.features.internal.order.LexicalizedReordering.Settings;
import org.phraselab.plugins.features.internal.order.LexicalizedReordering.Smoothing;
import org.phraselab.testsupport.Sums;

class ReorderingTest {
  /** The probabilities that each step scores, by name. */
  private static List<Map<String, Double>> walk(Settings settings, Integer... order) {
    LexicalizedReordering feature = new LexicalizedReordering(settings);
    List<Step> steps = Walk.through(List.of(order));
    StatefulFeature.Scorer scorer = feature.forSentence(steps.get(0).option().sentence());
    List<Map<String, Double>> scored = new ArrayList<>();
    long state = scorer.start();
    for (Step step : steps) {
      double[] scores = new double[feature.scoreNames().size()];
      state = scorer.extend(state, step, new Sums(scores));
      Map<String, Double> named = new LinkedHashMap<>();
      for (int i = 0; i < scores.length; i++) {
        if (scores[i] != 0) {
          named.put(feature.scoreNames().get(i), Math.exp(scores[i]));
        }
      }
      scored.add(named);
    }
    return scored;
  }

  private static List<String> names(Evidence evidence, Orientations classes, Integer... order) {
    return walk(new Settings(evidence, classes, Directions.BOTH, Smoothing.CONSTANT, 0.5), order)
        .stream()
        .map(step -> String.join(" ", step.keySet()))
        .toList();
  }

  @Test
  void phrasesAreOrientedByTheirNeighbours() {
    assertThat(names(Evidence.WORD, Orientations.MSLR, 2, 1, 3, 4, 0))
        .containsExactly(
            "previous-right",
            "previous-swap next-swap",
            "previous-right next-right",
            "previous-monotone next-monotone",
            "previous-left next-left");
    assertThat(names(Evidence.PHRASE, Orientations.MONOTONICITY, 0, 2, 1))
        .containsExactly(
            "previous-monotone", "previous-other next-other", "previous-other next-other");
  }

  @Test
  void aHierarchicalModelOrientsThemByWholeBlocks() {
    assertThat(names(Evidence.HIERARCHICAL, Orientations.MSD, 2, 1, 3, 4, 0))
        .containsExactly(
            "previous-discontinuous",
            "previous-swap next-swap",
            "previous-monotone next-discontinuous",
            "previous-monotone next-monotone",
            "previous-swap next-discontinuous");
  }

  @Test
  void countsAreSmoothedTowardAConstantOrTheOverallDistribution() {
    for (Smoothing smoothing : Smoothing.values()) {
      Settings settings =
          new Settings(Evidence.WORD, Orientations.MSD, Directions.BACKWARD, smoothing, 0.5);
      double added = smoothing == Smoothing.CONSTANT ? 0.5 : 1.5 * 0.98;
      assertThat(walk(settings, 0).get(0).get("previous-monotone"))
          .isCloseTo((2 + added) / 4.5, within(1e-6));
    }
  }

  @Test
  void theEstimateOfLaterJumpsIsWhatAMonotoneCompletionPays() {
    List<Step> steps = Walk.through(List.of(5, 2, 0, 1, 3, 4));
    DistanceReordering distance = new DistanceReordering();
    double[] estimated = new double[1];
    double[] paid = new double[1];
    distance.estimateRest(steps.get(1), new Sums(estimated));
    steps.subList(2, 6).forEach(step -> distance.score(step, new Sums(paid)));
    assertThat(estimated).containsExactly(paid).containsExactly(-4);
  }
}
