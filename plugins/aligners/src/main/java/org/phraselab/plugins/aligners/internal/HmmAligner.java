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
 * The HMM (Vogel et al. 1996), after Model 1: p(f | e) = Σ_a Π_j p(a_j | a_j-1) t(f_j | e_a_j); see
 * {@link JumpPositions}. By default the directions are trained to agree (Liang et al. 2006).
 */
@Extension(points = Aligner.class)
@ExtensionType(
    name = "hmm",
    summary = "An HMM over jumps between links, trained to agree with its reverse.")
public final class HmmAligner extends TrainedAligner {
  /** How each word's link is chosen. */
  public enum Decoding {
    /** Its most probable link, if that is probable enough. */
    POSTERIOR,
    /** Its link in the most probable alignment. */
    VITERBI
  }

  /** The settings of {@code hmm}. */
  public record Settings(
      @Setting(byDefault = "3", min = 0, doc = "Iterations of Model 1.") int ibm1Iterations,
      @Setting(byDefault = "3", min = 1, doc = "Iterations of the HMM.") int iterations,
      @Setting(byDefault = "true", doc = "Trains and decodes the two directions together.")
          boolean agreement,
      @Setting(byDefault = "{}", doc = "The priors on word translations.") Priors lexicon,
      @Setting(byDefault = "{}", doc = "The jumps between links.") JumpSettings jumps,
      @Setting(byDefault = "posterior", doc = "How each word's link is chosen.") Decoding decoding,
      @Setting(byDefault = "0.2", min = 0.001, max = 1, doc = "The least posterior of a link.")
          double threshold) {}

  /** Made by the framework. */
  public HmmAligner(Settings settings, Workers workers, Scratch scratch, Progress progress) {
    super(recipe(settings), decision(settings), workers, scratch, progress);
  }

  private static Recipe recipe(Settings settings) {
    return new Recipe(
        List.of(
            Stage.ibm1(settings.ibm1Iterations()), settings.jumps().stage(settings.iterations())),
        settings.lexicon(),
        settings.agreement());
  }

  private static Decision decision(Settings settings) {
    if (settings.decoding() == Decoding.VITERBI) {
      return Decision.VITERBI;
    }
    return new Decision(
        settings.agreement() ? Decision.Rule.MEAN_POSTERIOR : Decision.Rule.POSTERIOR,
        settings.threshold());
  }

  @Override
  protected PositionModel read(ModelPart in) {
    return JumpPositions.read(in);
  }
}
