package org.phraselab.plugins.languagemodels.internal.feature;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.WordMap;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.moses.KnownToMoses;
import org.phraselab.api.moses.MosesFeature;
import org.phraselab.api.training.TrainingData;

/** The sum of ln p(word | the words before) over the translation and its end. */
@Extension
@ExtensionType(
    name = "language-model",
    summary = "An n-gram model of the target words, trained here or read from a file.")
public final class LanguageModelFeature implements TrainedFeature {
  private static final String FILE = "model";

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "5",
              min = 1,
              max = LanguageModel.MAX_ORDER,
              doc = "The number of words in the longest n-grams. A ready model keeps its own.")
          int order,
      @Setting(
              byDefault = "[]",
              doc = "Files of target-language text to learn from instead of the corpus.")
          List<Path> text,
      @Setting(
              byDefault = "false",
              doc = "Whether to learn from the corpus' target side as well as from `text`.")
          boolean withCorpus,
      @Setting(doc = "A ready model in the ARPA format.") Optional<Path> arpa,
      @Setting(doc = "A ready model that `lm train --model` wrote.") Optional<Path> model,
      @Setting(byDefault = "{ type = kneser-ney }", doc = "How the model is estimated and stored.")
          LanguageModel estimator) {}

  private final Settings settings;

  public LanguageModelFeature(Settings settings) {
    this.settings = settings;
    Stream<Boolean> origins =
        Stream.of(
            settings.arpa().isPresent(),
            settings.model().isPresent(),
            !settings.text().isEmpty() || settings.withCorpus());
    if (origins.filter(given -> given).count() > 1) {
      throw new InputException(
          "A language model comes from one of 'arpa', 'model' and 'text'. Keep one, and add"
              + " a second language-model feature for the other.");
    }
  }

  @Override
  public double initialWeight(int score) {
    return 0.5;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    boolean ready = settings.arpa().isPresent() || settings.model().isPresent();
    return ready ? Set.of() : Set.of(TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    LanguageModel estimator = settings.estimator();
    if (settings.arpa().isPresent()) {
      estimator.convertArpa(settings.arpa().get(), file);
    } else if (settings.model().isPresent()) {
      // Checked first, so that an error names the user's file and not the copy.
      estimator.verify(settings.model().get());
      Files.copy(settings.model().get(), file);
    } else {
      estimator.train(texts(data), settings.order(), file);
    }
  }

  private List<Corpus> texts(TrainingData data) throws IOException {
    List<Corpus> texts = new ArrayList<>();
    if (settings.withCorpus() || settings.text().isEmpty()) {
      texts.add(data.targetText());
    }
    for (Path file : settings.text()) {
      texts.add(data.readAsTarget(file));
    }
    return texts;
  }

  @Override
  public StatefulFeature load(Path folder) throws IOException {
    return new WordNgrams(settings.estimator().open(folder.resolve(FILE)));
  }

  private static final class WordNgrams extends NgramFeature implements KnownToMoses {
    private final NgramModel model;

    WordNgrams(NgramModel model) {
      super(model, new WordMap(model.vocabulary())::id);
      this.model = model;
    }

    @Override
    public MosesFeature mosesFeature() {
      return new MosesFeature.TargetNgrams(model);
    }
  }
}
