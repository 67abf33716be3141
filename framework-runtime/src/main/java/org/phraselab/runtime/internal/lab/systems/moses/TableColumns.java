package org.phraselab.runtime.internal.lab.systems.moses;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.phraselab.api.Workers;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.runtime.internal.smt.decode.ModelTable;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.PairScores;
import org.phraselab.runtime.internal.smt.score.ScoreColumn;

/**
 * The scores of one Moses phrase table. Moses takes the logarithm of each, so a score s is written
 * as exp(s / k), under k times its weight. The scale k is 1 unless a float could not hold that.
 */
final class TableColumns {
  private static final double MAX_EXPONENT = 80;
  private static final int PAIRS_PER_TASK = 1 << 15;

  private final ModelTable table;
  private final List<ExportedFeature> features;
  private final double[] scales;

  /** Takes the features that become columns of this table, and looks at all their scores. */
  TableColumns(ModelTable table, List<ExportedFeature> all, Workers workers) {
    this.table = table;
    this.features =
        all.stream()
            .filter(each -> each.inMoses().isEmpty() && each.feature().appliesTo(table.name()))
            .toList();
    // Moses needs one column at least.
    this.scales =
        new double[Math.max(1, features.stream().mapToInt(f -> f.weights().size()).sum())];
    long pairs = table.table().size().orElseThrow();
    workers.<double[]>inOrder(
        Math.toIntExact(pairs / PAIRS_PER_TASK + 1),
        (task, worker) -> {
          long start = (long) task * PAIRS_PER_TASK;
          return magnitudes(start, Math.min(pairs, start + PAIRS_PER_TASK));
        },
        magnitudes -> {
          for (int i = 0; i < scales.length; i++) {
            scales[i] = Math.max(scales[i], Math.max(1, Math.ceil(magnitudes[i] / MAX_EXPONENT)));
          }
        });
  }

  List<ExportedFeature> features() {
    return features;
  }

  List<String> names() {
    return features.stream()
        .flatMap(each -> ModelFeature.scoreNames(each.name(), each.feature().declared()).stream())
        .toList();
  }

  List<Double> weights() {
    List<Double> weights = new ArrayList<>();
    for (ExportedFeature feature : features) {
      feature.weights().forEach(weight -> weights.add(weight * scales[weights.size()]));
    }
    return weights.isEmpty() ? List.of(0.0) : weights;
  }

  /** What to write for a pair. For one thread. */
  Function<PhrasePair, double[]> probabilities() {
    return scores()
        .andThen(
            scores -> {
              for (int i = 0; i < scores.length; i++) {
                scores[i] = StableMath.exp(scores[i] / scales[i]);
              }
              return scores;
            });
  }

  private double[] magnitudes(long start, long end) {
    double[] greatest = new double[scales.length];
    Function<PhrasePair, double[]> scores = scores();
    table
        .table()
        .forEach(
            start,
            end,
            pair -> {
              double[] values = scores.apply(pair);
              for (int i = 0; i < values.length; i++) {
                greatest[i] = Math.max(greatest[i], Math.abs(values[i]));
              }
            });
    return greatest;
  }

  private Function<PhrasePair, double[]> scores() {
    List<PairScores> scorers = features.stream().map(f -> new PairScores(f.feature())).toList();
    return pair -> {
      double[] values = new double[scales.length];
      int next = 0;
      for (int feature = 0; feature < features.size(); feature++) {
        ScoreColumn stored = table.columns().get(features.get(feature).name());
        PairScores scorer = scorers.get(feature);
        if (stored == null) {
          scorer.score(pair);
        }
        for (int score = 0; score < scorer.size(); score++) {
          values[next++] = stored == null ? scorer.get(score) : stored.get(pair.index(), score);
        }
      }
      return values;
    };
  }
}
