package org.phraselab.plugins.aligners.internal;

import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.training.Trained;
import org.phraselab.api.training.WordClasses;
import org.phraselab.plugins.aligners.internal.fertility.Distortion;
import org.phraselab.plugins.aligners.internal.fertility.FertilityModel;
import org.phraselab.plugins.aligners.internal.fertility.RelativeDistortion;
import org.phraselab.plugins.aligners.internal.lexicon.Priors;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;
import org.phraselab.plugins.aligners.internal.training.Decision;
import org.phraselab.plugins.aligners.internal.training.Recipe;
import org.phraselab.plugins.aligners.internal.training.Sides;
import org.phraselab.plugins.aligners.internal.training.Stage;
import org.phraselab.plugins.aligners.internal.training.TrainedAligner;

/** Model 4 (Brown et al. 1993), after Model 1 and the HMM: see {@link FertilityModel}. */
@Extension(points = Aligner.class)
@ExtensionType(
    name = "ibm4",
    summary = "IBM Model 4: fertility, and relative distortion by word class.")
public final class Ibm4Aligner extends TrainedAligner {
  /** The settings of {@code ibm4}. */
  public record Settings(
      @Setting(byDefault = "5", min = 0, doc = "Iterations of Model 1.") int ibm1Iterations,
      @Setting(byDefault = "4", min = 1, doc = "Iterations of the HMM.") int hmmIterations,
      @Setting(byDefault = "3", min = 1, doc = "Iterations of Model 4.") int iterations,
      @Setting(
              byDefault = "0.1",
              min = 1e-6,
              max = 0.5,
              doc = "The probability of inserting a word after another.")
          double insertion,
      @Setting(byDefault = "{}", doc = "The priors on word translations.") Priors lexicon,
      @Setting(byDefault = "{}", doc = "The HMM's jumps.") JumpSettings jumps,
      @Setting(byDefault = "{ type = exchange, side = source }", doc = "The source's word classes.")
          Trained<WordClasses> sourceClasses,
      @Setting(byDefault = "{ type = exchange, side = target }", doc = "The target's word classes.")
          Trained<WordClasses> targetClasses) {}

  /** Made by the framework. */
  public Ibm4Aligner(Settings settings, Workers workers, Scratch scratch, Progress progress) {
    super(recipe(settings), Decision.VITERBI, workers, scratch, progress);
  }

  private static Recipe recipe(Settings settings) {
    Stage.Start transfer =
        (sides, hmm) ->
            FertilityModel.after(
                hmm,
                distortion(settings, sides),
                sides.given().vocabulary().size(),
                settings.insertion());
    return new Recipe(
        List.of(
            Stage.ibm1(settings.ibm1Iterations()),
            settings.jumps().stage(settings.hmmIterations()),
            new Stage("hmm to ibm4", 1, transfer),
            new Stage("ibm4", settings.iterations(), (sides, previous) -> previous)),
        settings.lexicon(),
        false);
  }

  private static Distortion distortion(Settings settings, Sides sides) {
    int[] source = classes(settings.sourceClasses().get(), sides.corpus().source().vocabulary());
    int[] target = classes(settings.targetClasses().get(), sides.corpus().target().vocabulary());
    return sides.direction() == Direction.FORWARD
        ? new RelativeDistortion(source, target)
        : new RelativeDistortion(target, source);
  }

  /** The class of each word, and last that of a word that no text can hold. */
  private static int[] classes(WordClasses classes, Vocabulary words) {
    if (classes.size() > RelativeDistortion.MAX_CLASSES) {
      throw new InputException(
          ("ibm4 takes at most " + RelativeDistortion.MAX_CLASSES + " word classes a side, not ")
              + (classes.size() + ". Lower source-classes.classes and target-classes.classes."));
    }
    int[] byWord = new int[words.size() + 1];
    for (int word = 0; word < words.size(); word++) {
      byWord[word] = classes.classOf(Phrase.ofIds(words, word), 0);
    }
    byWord[words.size()] = classes.classOf(Phrase.of(words, List.of("")), 0);
    return byWord;
  }

  @Override
  protected PositionModel read(ModelPart in) {
    return FertilityModel.read(in, RelativeDistortion.read(in));
  }
}
