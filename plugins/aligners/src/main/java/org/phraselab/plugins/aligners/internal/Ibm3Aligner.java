package org.phraselab.plugins.aligners.internal;

import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Aligner;
import org.phraselab.plugins.aligners.internal.fertility.AbsoluteDistortion;
import org.phraselab.plugins.aligners.internal.fertility.FertilityModel;
import org.phraselab.plugins.aligners.internal.lexicon.Priors;
import org.phraselab.plugins.aligners.internal.positions.LengthPairs;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;
import org.phraselab.plugins.aligners.internal.training.Decision;
import org.phraselab.plugins.aligners.internal.training.Recipe;
import org.phraselab.plugins.aligners.internal.training.Stage;
import org.phraselab.plugins.aligners.internal.training.TrainedAligner;

/** Model 3 (Brown et al. 1993), after Model 1 and the HMM: see {@link FertilityModel}. */
@Extension(points = Aligner.class)
@ExtensionType(
    name = "ibm3",
    summary = "IBM Model 3: fertility, insertion and absolute distortion.")
public final class Ibm3Aligner extends TrainedAligner {
  /** The settings of {@code ibm3}. */
  public record Settings(
      @Setting(byDefault = "5", min = 0, doc = "Iterations of Model 1.") int ibm1Iterations,
      @Setting(byDefault = "4", min = 1, doc = "Iterations of the HMM.") int hmmIterations,
      @Setting(byDefault = "2", min = 1, doc = "Iterations of Model 3.") int iterations,
      @Setting(
              byDefault = "0.1",
              min = 1e-6,
              max = 0.5,
              doc = "The probability of inserting a word after another.")
          double insertion,
      @Setting(byDefault = "{}", doc = "The priors on word translations.") Priors lexicon,
      @Setting(byDefault = "{}", doc = "The HMM's jumps.") JumpSettings jumps) {}

  /** Made by the framework. */
  public Ibm3Aligner(Settings settings, Workers workers, Scratch scratch, Progress progress) {
    super(recipe(settings), Decision.VITERBI, workers, scratch, progress);
  }

  private static Recipe recipe(Settings settings) {
    Stage.Start transfer =
        (sides, hmm) ->
            FertilityModel.after(
                hmm,
                new AbsoluteDistortion(LengthPairs.of(sides.given(), sides.explained())),
                sides.given().vocabulary().size(),
                settings.insertion());
    return new Recipe(
        List.of(
            Stage.ibm1(settings.ibm1Iterations()),
            settings.jumps().stage(settings.hmmIterations()),
            new Stage("hmm to ibm3", 1, transfer),
            new Stage("ibm3", settings.iterations(), (sides, previous) -> previous)),
        settings.lexicon(),
        false);
  }

  @Override
  protected PositionModel read(ModelPart in) {
    return FertilityModel.read(in, new AbsoluteDistortion(LengthPairs.read(in)));
  }
}
