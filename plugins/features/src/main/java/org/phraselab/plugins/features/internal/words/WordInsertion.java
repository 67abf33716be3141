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
 * h[+t] = the number of times that the frequent target word t is written with no link to a source
 * word (Chiang et al. 2009). The score {@code +} counts all other words.
 */
@Extension
@ExtensionType(
    name = "word-insertion",
    summary = "Sparse: a score for each frequent target word that translates no source word.")
public final class WordInsertion implements TrainedFeature {
  private static final String FILE = "target-words";

  /** The settings of {@code word-insertion}. */
  public record Settings(
      @Setting(byDefault = "50", min = 0, max = 1e5, doc = "How many words count as frequent.")
          int words) {}

  private final Settings settings;

  public WordInsertion(Settings settings) {
    this.settings = settings;
  }

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    FrequentWords.write(data.targetText(), settings.words(), folder.resolve(FILE));
  }

  @Override
  public Feature load(Path folder) throws IOException {
    return UnlinkedWords.inserted(FrequentWords.open(folder.resolve(FILE)));
  }
}
