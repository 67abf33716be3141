package org.phraselab.plugins.languagemodels.internal.feature;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.training.TrainingData;

/**
 * The operation sequence model (Durrani, Schmid and Fraser 2011; in phrase-based search: Durrani et
 * al. 2013). A linked sentence pair is one sequence of operations o that produce words, insert gaps
 * and jump, whatever phrases it is cut into:
 *
 * <pre>p(source, target, links) = product over i of p(o(i) | o(i - n + 1) ... o(i - 1))</pre>
 *
 * <p>Four counts support it, each with a minus sign: gaps inserted, gaps open at each cept, each
 * cept's distance from the first gap, and source words left untranslated.
 */
@Extension
@ExtensionType(
    name = "operation-sequence",
    summary = "An n-gram model of translation and reordering operations, across phrases.")
public final class OperationSequence implements TrainedFeature {
  private static final String FILE = "model";

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "5",
              min = 1,
              max = LanguageModel.MAX_ORDER,
              doc = "The number of operations in the longest n-grams.")
          int order,
      @Setting(byDefault = "{ type = kneser-ney }", doc = "How the model is estimated and stored.")
          LanguageModel estimator) {}

  private final Settings settings;
  private final Scratch scratch;
  private final Progress progress;

  public OperationSequence(Settings settings, Scratch scratch, Progress progress) {
    this.settings = settings;
    this.scratch = scratch;
    this.progress = progress;
  }

  @Override
  public List<String> scoreNames() {
    return OperationFeature.SCORES;
  }

  @Override
  public double initialWeight(int score) {
    return score == OperationFeature.PROBABILITY ? 0.15 : 0;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.ALIGNED_CORPUS);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Path file = scratch.newFolder().resolve("operations");
    Corpus operations = OperationText.write(data.alignedCorpus(), progress, file);
    settings.estimator().train(List.of(operations), settings.order(), folder.resolve(FILE));
  }

  @Override
  public StatefulFeature load(Path folder) throws IOException {
    return new OperationFeature(settings.estimator().open(folder.resolve(FILE)));
  }
}
