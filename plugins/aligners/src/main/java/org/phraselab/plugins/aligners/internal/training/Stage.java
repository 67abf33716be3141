package org.phraselab.plugins.aligners.internal.training;

import org.phraselab.plugins.aligners.internal.positions.PositionModel;
import org.phraselab.plugins.aligners.internal.positions.UniformPositions;

/**
 * Some iterations of one model. The lexicon carries over from stage to stage.
 *
 * @param name what the log calls it
 */
public record Stage(String name, int iterations, Start start) {
  /** Model 1, with which nearly every training begins. */
  public static Stage ibm1(int iterations) {
    return new Stage("ibm1", iterations, (sides, previous) -> new UniformPositions(true));
  }

  /** Makes one direction's position model for the first iteration. */
  @FunctionalInterface
  public interface Start {
    /** The model; {@code previous} is the result of the stage before. */
    PositionModel model(Sides sides, PositionModel previous);
  }
}
