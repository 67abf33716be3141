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
import org.phraselab.plugins.aligners.internal.positions.ModelPart;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;
import org.phraselab.plugins.aligners.internal.positions.UniformPositions;
import org.phraselab.plugins.aligners.internal.training.Decision;
import org.phraselab.plugins.aligners.internal.training.Recipe;
import org.phraselab.plugins.aligners.internal.training.Stage;
import org.phraselab.plugins.aligners.internal.training.TrainedAligner;

/** Model 1 (Brown et al. 1993): p(f | e) = Π_j Σ_i t(f_j | e_i) / (I + 1). */
@Extension(points = Aligner.class)
@ExtensionType(name = "ibm1", summary = "IBM Model 1: word translations, whatever their order.")
public final class Ibm1Aligner extends TrainedAligner {
  /** The settings of {@code ibm1}. */
  public record Settings(
      @Setting(byDefault = "5", min = 1, doc = "Iterations of Model 1.") int iterations,
      @Setting(byDefault = "true", doc = "Whether the empty word may explain a word.")
          boolean emptyWord,
      @Setting(byDefault = "0", min = 0, max = 1000, doc = Priors.SPARSITY_DOC) double sparsity) {}

  /** Made by the framework. */
  public Ibm1Aligner(Settings settings, Workers workers, Scratch scratch, Progress progress) {
    super(recipe(settings), Decision.VITERBI, workers, scratch, progress);
  }

  private static Recipe recipe(Settings settings) {
    PositionModel uniform = new UniformPositions(settings.emptyWord());
    return new Recipe(
        List.of(new Stage("ibm1", settings.iterations(), (sides, previous) -> uniform)),
        Priors.sparse(settings.sparsity()),
        false);
  }

  @Override
  protected PositionModel read(ModelPart in) {
    return UniformPositions.read(in);
  }
}
