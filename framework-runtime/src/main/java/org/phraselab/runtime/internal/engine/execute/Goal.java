package org.phraselab.runtime.internal.engine.execute;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.phraselab.runtime.internal.engine.graph.Step;

/**
 * Steps that are wanted together. Once one of them has failed, the rest are of no use to the goal.
 *
 * @param label which run this is; empty if there is only one
 * @param steps each after its inputs
 * @param launch how another process computes one of them, if it can
 */
public record Goal(String label, List<Step> steps, Optional<Launch> launch) {
  /** The steps and their inputs, to be computed in this process. */
  public static Goal local(String label, List<Step> steps) {
    return new Goal(label, Step.withInputs(steps), Optional.empty());
  }

  /** Makes the command line for a step. */
  @FunctionalInterface
  public interface Launch {
    /** The program and its arguments. */
    List<String> command(Step step, int threads) throws IOException;
  }
}
