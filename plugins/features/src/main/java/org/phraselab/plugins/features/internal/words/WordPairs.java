package org.phraselab.plugins.features.internal.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.training.TrainingData;

/**
 * h[s~t] = the number of links between the frequent source word s and the frequent target word t
 * (Watanabe et al. 2007). An empty side of the name stands for all other words.
 */
@Extension
@ExtensionType(
    name = "word-pairs",
    summary = "Sparse: a score for each linked pair of frequent words.")
public final class WordPairs implements TrainedFeature {
  private static final String SOURCE_FILE = "source-words";
  private static final String TARGET_FILE = "target-words";

  /** The settings of {@code word-pairs}. */
  public record Settings(
      @Setting(
              byDefault = "80",
              min = 0,
              max = 1000,
              doc = "How many words of each language count as frequent.")
          int words) {}

  private final Settings settings;

  public WordPairs(Settings settings) {
    this.settings = settings;
  }

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.SOURCE_TEXT, TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    FrequentWords.write(data.sourceText(), settings.words(), folder.resolve(SOURCE_FILE));
    FrequentWords.write(data.targetText(), settings.words(), folder.resolve(TARGET_FILE));
  }

  @Override
  public Feature load(Path folder) throws IOException {
    return new LinkedWords(
        FrequentWords.open(folder.resolve(SOURCE_FILE)),
        FrequentWords.open(folder.resolve(TARGET_FILE)));
  }

  private static final class LinkedWords implements PairFeature {
    private final FrequentWords source;
    private final FrequentWords target;
    private final String[][] names;

    LinkedWords(FrequentWords source, FrequentWords target) {
      this.source = source;
      this.target = target;
      List<String> targets = target.labels();
      names =
          source.labels().stream()
              .map(from -> targets.stream().map(to -> from + "~" + to).toArray(String[]::new))
              .toArray(String[][]::new);
    }

    @Override
    public boolean isSparse() {
      return true;
    }

    @Override
    public void score(PhrasePair pair, ScoreSink out) {
      Links links = pair.links();
      for (int link = 0; link < links.size(); link++) {
        int from = source.rank(pair.source(), links.source(link));
        out.add(names[from][target.rank(pair.target(), links.target(link))], 1);
      }
    }
  }
}
