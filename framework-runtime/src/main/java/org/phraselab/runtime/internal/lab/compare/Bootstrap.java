package org.phraselab.runtime.internal.lab.compare;

import java.util.List;
import org.hipparchus.random.RandomGenerator;
import org.phraselab.api.Workers;
import org.phraselab.runtime.internal.smt.evaluate.Statistics;

/**
 * Bootstrap resampling (Koehn 2004, "Statistical significance tests for machine translation
 * evaluation"). A replicate draws n of the n sentences with replacement, and is the mean over the
 * seeds of the score on them. All systems get the same draws, so replicates can be subtracted.
 */
final class Bootstrap {
  /** Replicates are summed side by side, in loops that the JIT vectorizes. */
  static final int BATCH = 250;

  private final Resampling resampling;
  private final Workers workers;

  Bootstrap(Resampling resampling, Workers workers) {
    this.resampling = resampling;
    this.workers = workers;
  }

  /** By sample, then replicate. The samples are of one test set. */
  double[][] replicates(List<Sample> samples) {
    int resamples = resampling.resamples();
    double[][] replicates = new double[samples.size()][resamples];
    workers.run(
        (resamples + BATCH - 1) / BATCH,
        (batch, worker) -> {
          int size = Math.min(BATCH, resamples - (batch * BATCH));
          double[][] draws = draws(samples.get(0).sentences(), size, resampling.random(batch));
          for (int index = 0; index < samples.size(); index++) {
            double[] scores = scores(samples.get(index), draws, size);
            System.arraycopy(scores, 0, replicates[index], batch * BATCH, size);
          }
        });
    return replicates;
  }

  /** How often each sentence is drawn, by sentence, then replicate. */
  private static double[][] draws(int sentences, int size, RandomGenerator random) {
    double[][] draws = new double[sentences][size];
    for (int replicate = 0; replicate < size; replicate++) {
      for (int draw = 0; draw < sentences; draw++) {
        draws[random.nextInt(sentences)][replicate]++;
      }
    }
    return draws;
  }

  private static double[] scores(Sample sample, double[][] draws, int size) {
    double[] scores = new double[size];
    for (Statistics statistics : sample.seeds()) {
      double[][] sums = sums(statistics, draws, size);
      double[] total = new double[sums.length];
      for (int replicate = 0; replicate < size; replicate++) {
        for (int column = 0; column < total.length; column++) {
          total[column] = sums[column][replicate];
        }
        scores[replicate] += sample.formula().applyAsDouble(total) / sample.seeds().size();
      }
    }
    return scores;
  }

  private static double[][] sums(Statistics statistics, double[][] draws, int size) {
    double[][] sums = new double[statistics.width()][size];
    for (int sentence = 0; sentence < draws.length; sentence++) {
      double[] row = statistics.row(sentence);
      for (int column = 0; column < row.length; column++) {
        addMultiple(sums[column], row[column], draws[sentence]);
      }
    }
    return sums;
  }

  private static void addMultiple(double[] sums, double factor, double[] counts) {
    for (int replicate = 0; replicate < sums.length; replicate++) {
      sums[replicate] += factor * counts[replicate];
    }
  }
}
