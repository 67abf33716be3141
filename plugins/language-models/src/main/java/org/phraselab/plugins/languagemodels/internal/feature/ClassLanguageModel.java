package org.phraselab.plugins.languagemodels.internal.feature;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.training.Trained;
import org.phraselab.api.training.TrainingData;
import org.phraselab.api.training.WordClasses;

/**
 * The sum of ln p(class of the word | classes of the words before) over the translation and its end
 * (Wuebker et al. 2013). Few classes leave enough data for long contexts.
 */
@Extension
@ExtensionType(
    name = "class-language-model",
    summary = "An n-gram model of the classes of the target words.")
public final class ClassLanguageModel implements TrainedFeature {
  private static final String FILE = "model";

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "7",
              min = 1,
              max = LanguageModel.MAX_ORDER,
              doc = "The number of classes in the longest n-grams.")
          int order,
      @Setting(byDefault = "{ type = exchange }", doc = "The classes of the target words.")
          Trained<WordClasses> classes,
      // Every class follows many others, so the lowest orders always need fallback discounts.
      @Setting(
              byDefault = "{ type = kneser-ney, fallback-notice = false }",
              doc = "How the model is estimated and stored.")
          LanguageModel estimator) {}

  private final Settings settings;
  private final Scratch scratch;

  public ClassLanguageModel(Settings settings, Scratch scratch) {
    this.settings = settings;
    this.scratch = scratch;
  }

  @Override
  public double initialWeight(int score) {
    return 0.2;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    WordClasses classes = settings.classes().get();
    Corpus text = data.targetText();
    Path classText = scratch.newFolder().resolve("classes");
    try (Corpus.Writer out = Corpus.create(classText)) {
      for (int sentence = 0; sentence < text.size(); sentence++) {
        Phrase words = text.sentence(sentence);
        int[] ids = new int[words.size()];
        Arrays.setAll(ids, position -> classes.classOf(words, position));
        out.add(ids, ids.length);
      }
      out.finish(Vocabulary.of(names(classes)));
    }
    settings
        .estimator()
        .train(List.of(Corpus.open(classText)), settings.order(), folder.resolve(FILE));
  }

  @Override
  public StatefulFeature load(Path folder) throws IOException {
    NgramModel model = settings.estimator().open(folder.resolve(FILE));
    WordClasses classes = settings.classes().get();
    int[] tokens = names(classes).stream().mapToInt(model.vocabulary()::id).toArray();
    return new NgramFeature(model, (phrase, position) -> tokens[classes.classOf(phrase, position)]);
  }

  private static List<String> names(WordClasses classes) {
    return IntStream.range(0, classes.size()).mapToObj(Integer::toString).toList();
  }
}
