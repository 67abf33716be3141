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
import org.phraselab.plugins.aligners.internal.positions.JumpPositions;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;
import org.phraselab.plugins.aligners.internal.training.Decision;
import org.phraselab.plugins.aligners.internal.training.Recipe;
import org.phraselab.plugins.aligners.internal.training.Stage;
import org.phraselab.plugins.aligners.internal.training.TrainedAligner;

/**
 * Two HMMs that are trained to agree (Liang et al. 2006) and decoded together: a link is kept if
 * the mean of its two posteriors is high enough (DeNero and Klein 2007). Both directions get the
 * same links, so no symmetrizer changes them.
 */
@Extension(points = Aligner.class)
@ExtensionType(
    name = "joint",
    summary =
        "Two HMMs that are trained and decoded together, for the lowest alignment error rate.")
public final class JointAligner extends TrainedAligner {
  /** The settings of {@code joint}. */
  public record Settings(
      @Setting(byDefault = "3", min = 0, doc = "Iterations of Model 1.") int ibm1Iterations,
      @Setting(byDefault = "3", min = 1, doc = "Iterations of the HMM.") int iterations,
      @Setting(byDefault = "{}", doc = "The priors on word translations.") Priors lexicon,
      @Setting(byDefault = "{}", doc = "The jumps between links.") JumpSettings jumps,
      @Setting(byDefault = "0.5", min = 0.001, max = 1, doc = "The least mean posterior of a link.")
          double threshold) {}

  /** Made by the framework. */
  public JointAligner(Settings settings, Workers workers, Scratch scratch, Progress progress) {
    super(
        recipe(settings),
        new Decision(Decision.Rule.SOFT_UNION, settings.threshold()),
        workers,
        scratch,
        progress);
  }

  private static Recipe recipe(Settings settings) {
    return new Recipe(
        List.of(
            Stage.ibm1(settings.ibm1Iterations()), settings.jumps().stage(settings.iterations())),
        settings.lexicon(),
        true);
  }

  @Override
  protected PositionModel read(ModelPart in) {
    return JumpPositions.read(in);
  }
}
