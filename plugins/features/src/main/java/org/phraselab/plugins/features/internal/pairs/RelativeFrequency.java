package org.phraselab.plugins.features.internal.pairs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.TrainingData;
import org.phraselab.api.training.WordTranslations;

/**
 * Word translation probabilities counted from the links (Koehn et al. 2003): w(t | s) = c(s, t) /
 * c(s). A word without a link counts as linked to the empty word.
 */
@Extension
@ExtensionType(
    name = "relative-frequency",
    summary = "Word translation probabilities, counted from the symmetrized links.")
public final class RelativeFrequency implements Resource<WordTranslations> {
  private static final String FILE = "word-translations.bin";

  public RelativeFrequency() {}

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.ALIGNED_CORPUS);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    AlignedCorpus corpus = data.alignedCorpus();
    LinkCounts counts = new LinkCounts(corpus.source().vocabulary(), corpus.target().vocabulary());
    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      count(
          corpus.source().ids(sentence),
          corpus.target().ids(sentence),
          corpus.links(sentence),
          counts);
    }
    WordPairTable.write(counts, folder.resolve(FILE));
  }

  @Override
  public WordTranslations load(Path folder) throws IOException {
    return new WordPairTable(folder.resolve(FILE));
  }

  private static void count(int[] source, int[] target, Links links, LinkCounts counts) {
    boolean[] sourceLinked = new boolean[source.length];
    boolean[] targetLinked = new boolean[target.length];
    for (int link = 0; link < links.size(); link++) {
      counts.add(source[links.source(link)], target[links.target(link)]);
      sourceLinked[links.source(link)] = true;
      targetLinked[links.target(link)] = true;
    }
    for (int position = 0; position < source.length; position++) {
      if (!sourceLinked[position]) {
        counts.add(source[position], WordTranslations.NULL);
      }
    }
    for (int position = 0; position < target.length; position++) {
      if (!targetLinked[position]) {
        counts.add(WordTranslations.NULL, target[position]);
      }
    }
  }
}
