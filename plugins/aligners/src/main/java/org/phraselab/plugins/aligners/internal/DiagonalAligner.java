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
import org.phraselab.plugins.aligners.internal.positions.DiagonalPositions;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;
import org.phraselab.plugins.aligners.internal.training.Decision;
import org.phraselab.plugins.aligners.internal.training.Recipe;
import org.phraselab.plugins.aligners.internal.training.Stage;
import org.phraselab.plugins.aligners.internal.training.TrainedAligner;

/** The model of fast_align (Dyer et al. 2013): see {@link DiagonalPositions}. */
@Extension(points = Aligner.class)
@ExtensionType(
    name = "diagonal",
    summary = "Model 2 with a preference for links near the diagonal, as in fast_align.")
public final class DiagonalAligner extends TrainedAligner {
  /** The settings of {@code diagonal}. */
  public record Settings(
      @Setting(byDefault = "0", min = 0, doc = "Iterations of Model 1 before it.")
          int ibm1Iterations,
      @Setting(byDefault = "5", min = 1, doc = "Iterations of the diagonal model.") int iterations,
      @Setting(
              byDefault = "4",
              min = 0,
              max = 30,
              doc = "The starting strength of the preference for the diagonal.")
          double tension,
      @Setting(
              byDefault = "8",
              min = 0,
              max = 30,
              doc = "The greatest tension that may be learned.")
          double maxTension,
      @Setting(byDefault = "0.15", min = 0, max = 0.99, doc = "The probability of the empty word.")
          double emptyProbability,
      @Setting(byDefault = "0.01", min = 0, max = 1000, doc = Priors.SPARSITY_DOC)
          double sparsity) {}

  /** Made by the framework. */
  public DiagonalAligner(Settings settings, Workers workers, Scratch scratch, Progress progress) {
    super(recipe(settings), Decision.VITERBI, workers, scratch, progress);
  }

  private static Recipe recipe(Settings settings) {
    PositionModel initial =
        new DiagonalPositions(
            (float) settings.tension(),
            (float) settings.maxTension(),
            (float) settings.emptyProbability());
    return new Recipe(
        List.of(
            Stage.ibm1(settings.ibm1Iterations()),
            new Stage("diagonal", settings.iterations(), (sides, previous) -> initial)),
        Priors.sparse(settings.sparsity()),
        false);
  }

  @Override
  protected PositionModel read(ModelPart in) {
    return DiagonalPositions.read(in);
  }
}
