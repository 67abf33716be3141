package __PACKAGE__;

import java.util.Random;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.api.tuning.TuningProblem;

@Extension
@ExtensionType(
    name = "__NAME__",
    summary = "Hill climbing by random changes to one weight at a time.")
public final class __CLASS__ implements Tuner {

  private static final int TRIALS = 500;

  @Override
  public double[] tune(TuningProblem problem) {
    Random random = problem.random(0);
    double[] best = problem.start();
    double bestGain = problem.gainOfWeights(best);
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] weights = best.clone();
      weights[random.nextInt(weights.length)] += 0.4 * (random.nextDouble() - 0.5);
      double gain = problem.gainOfWeights(weights);
      if (gain > bestGain) {
        best = weights;
        bestGain = gain;
      }
    }
    return best;
  }
}
