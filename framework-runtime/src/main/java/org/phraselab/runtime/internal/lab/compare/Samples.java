package org.phraselab.runtime.internal.lab.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.lab.records.MetricSpec;
import org.phraselab.runtime.internal.lab.records.SealedConfig;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;
import org.phraselab.runtime.internal.smt.evaluate.Statistics;

/** Reads what the records of some systems say about one test set under one metric. */
record Samples(List<ComparedSystem> systems, String test, MetricSpec spec) {
  private static final double TOLERANCE = 1e-6;

  /** With the metric's own formula; empty unless a loaded metric gives the recorded scores. */
  Optional<List<Sample>> exact(LoadedTypes types, Workers workers) {
    return metric(types)
        .flatMap(
            metric -> {
              List<Optional<Sample>> samples = new ArrayList<>();
              workers.inOrder(
                  systems.size(), (i, worker) -> exact(systems.get(i), metric), samples::add);
              return samples.stream().allMatch(Optional::isPresent)
                  ? Optional.of(samples.stream().map(Optional::orElseThrow).toList())
                  : Optional.empty();
            });
  }

  private Optional<Sample> exact(ComparedSystem system, Metric metric) {
    List<Statistics> seeds = new ArrayList<>();
    for (StoredRun run : system.runs()) {
      Statistics statistics = run.statistics(result(run), spec.name());
      if (statistics.width() != metric.statisticCount()
          || Math.abs(metric.score(statistics.total()) - score(run)) > TOLERANCE) {
        return Optional.empty();
      }
      seeds.add(statistics);
    }
    return Optional.of(new Sample(seeds, metric::score, metric::reportedSentenceScore));
  }

  /** With the mean of the sentences' recorded shares in place of the metric's formula. */
  List<Sample> approximate() {
    List<Sample> samples = new ArrayList<>();
    for (ComparedSystem system : systems) {
      List<Statistics> seeds = system.runs().stream().map(this::countedShares).toList();
      samples.add(new Sample(seeds, Samples::mean, Samples::mean));
    }
    return samples;
  }

  /** A run's score, as recorded. */
  double score(StoredRun run) {
    return result(run).score(spec.name()).orElseThrow(() -> incomplete(run)).value();
  }

  private Optional<Metric> metric(LoadedTypes types) {
    try {
      return types.metric(SealedConfig.parse(spec.config(), "the metric " + spec.name()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Statistics countedShares(StoredRun run) {
    Statistics shares = run.shares(result(run), spec.name());
    List<double[]> rows = new ArrayList<>();
    for (int sentence = 0; sentence < shares.sentences(); sentence++) {
      rows.add(new double[] {shares.row(sentence)[0], 1});
    }
    return Statistics.of(rows);
  }

  private static double mean(double[] sumAndCount) {
    return sumAndCount.length > 0 && sumAndCount[1] > 0 ? sumAndCount[0] / sumAndCount[1] : 0;
  }

  private TestResult result(StoredRun run) {
    return run.test(test).orElseThrow(() -> incomplete(run));
  }

  private InputException incomplete(StoredRun run) {
    return new InputException(
        "The record %s lacks the %s score of '%s', which its other seeds have. Run its experiment again."
            .formatted(run.folder(), spec.name(), test));
  }
}
