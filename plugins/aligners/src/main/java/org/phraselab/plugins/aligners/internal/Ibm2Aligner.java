package org.phraselab.plugins.aligners.internal;

import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Aligner;
import org.phraselab.plugins.aligners.internal.lexicon.Priors;
import org.phraselab.plugins.aligners.internal.positions.LengthPairs;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;
import org.phraselab.plugins.aligners.internal.positions.PositionTable;
import org.phraselab.plugins.aligners.internal.training.Decision;
import org.phraselab.plugins.aligners.internal.training.Recipe;
import org.phraselab.plugins.aligners.internal.training.Stage;
import org.phraselab.plugins.aligners.internal.training.TrainedAligner;

/** Model 2 (Brown et al. 1993), after Model 1: p(f | e) = Π_j Σ_i a(i | j, I, J) t(f_j | e_i). */
@Extension(points = Aligner.class)
@ExtensionType(name = "ibm2", summary = "IBM Model 2: Model 1 with a table of absolute positions.")
public final class Ibm2Aligner extends TrainedAligner {
  /** The settings of {@code ibm2}. */
  public record Settings(
      @Setting(byDefault = "5", min = 0, doc = "Iterations of Model 1.") int ibm1Iterations,
      @Setting(byDefault = "5", min = 1, doc = "Iterations of Model 2.") int iterations,
      @Setting(byDefault = "0", min = 0, max = 1000, doc = Priors.SPARSITY_DOC) double sparsity) {}

  /** Made by the framework. */
  public Ibm2Aligner(Settings settings, Workers workers, Scratch scratch, Progress progress) {
    super(recipe(settings), Decision.VITERBI, workers, scratch, progress);
  }

  private static Recipe recipe(Settings settings) {
    Stage.Start uniform =
        (sides, previous) ->
            PositionTable.uniform(LengthPairs.of(sides.given(), sides.explained()));
    return new Recipe(
        List.of(
            Stage.ibm1(settings.ibm1Iterations()),
            new Stage("ibm2", settings.iterations(), uniform)),
        Priors.sparse(settings.sparsity()),
        false);
  }

  @Override
  protected PositionModel read(ModelPart in) {
    return PositionTable.read(in);
  }
}
