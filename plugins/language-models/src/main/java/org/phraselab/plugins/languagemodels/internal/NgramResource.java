package org.phraselab.plugins.languagemodels.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.TrainingData;

/** An n-gram model of one side of the training text, for other extensions to ask for. */
@Extension
@ExtensionType(name = "ngram-model", summary = "An n-gram model of the source or target text.")
public final class NgramResource implements Resource<NgramModel> {
  private static final String FILE = "model";

  /** A side of the training text. */
  public enum Language {
    SOURCE,
    TARGET
  }

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "target", doc = "The side to learn from.") Language side,
      @Setting(doc = "A layer of that side, such as `upos`, to learn from in place of its words.")
          Optional<String> layer,
      @Setting(
              byDefault = "5",
              min = 1,
              max = LanguageModel.MAX_ORDER,
              doc = "The number of words in the longest n-grams.")
          int order,
      @Setting(byDefault = "{ type = kneser-ney }", doc = "How the model is estimated and stored.")
          LanguageModel estimator) {}

  private final Settings settings;

  public NgramResource(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(
        settings.side() == Language.SOURCE
            ? TrainingData.Part.SOURCE_TEXT
            : TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Corpus text = settings.side() == Language.SOURCE ? data.sourceText() : data.targetText();
    settings
        .estimator()
        .train(
            List.of(settings.layer().map(text::layer).orElse(text)),
            settings.order(),
            folder.resolve(FILE));
  }

  @Override
  public NgramModel load(Path folder) throws IOException {
    return settings.estimator().open(folder.resolve(FILE));
  }
}
