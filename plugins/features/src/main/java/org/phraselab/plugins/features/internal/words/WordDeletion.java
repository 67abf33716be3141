package org.phraselab.plugins.features.internal.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.training.TrainingData;

/**
 * h[-s] = the number of times that the frequent source word s is covered with no link to a target
 * word (Hasler et al. 2012). The score {@code -} counts all other words.
 */
@Extension
@ExtensionType(
    name = "word-deletion",
    summary = "Sparse: a score for each frequent source word that is left untranslated.")
public final class WordDeletion implements TrainedFeature {
  private static final String FILE = "source-words";

  /** The settings of {@code word-deletion}. */
  public record Settings(
      @Setting(byDefault = "50", min = 0, max = 1e5, doc = "How many words count as frequent.")
          int words) {}

  private final Settings settings;

  public WordDeletion(Settings settings) {
    this.settings = settings;
  }

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.SOURCE_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    FrequentWords.write(data.sourceText(), settings.words(), folder.resolve(FILE));
  }

  @Override
  public Feature load(Path folder) throws IOException {
    return UnlinkedWords.deleted(FrequentWords.open(folder.resolve(FILE)));
  }
}
