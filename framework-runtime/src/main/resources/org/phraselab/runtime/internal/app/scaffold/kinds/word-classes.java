package __PACKAGE__;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.corpus.WordMap;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.TrainingData;
import org.phraselab.api.training.WordClasses;

@Extension
@ExtensionType(name = "__NAME__", summary = "Puts frequent words in classes of their own.")
public final class __CLASS__ implements Resource<WordClasses> {

  private static final int FREQUENT = 30;

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Map<String, Integer> counts = new TreeMap<>(); // Sorted, so that ties fall the same way.
    Corpus text = data.targetText();
    for (int sentence = 0; sentence < text.size(); sentence++) {
      text.sentence(sentence).words().forEach(word -> counts.merge(word, 1, Integer::sum));
    }
    Comparator<String> mostFirst = Comparator.comparing(word -> -counts.get(word));
    Files.write(
        folder.resolve("words"),
        counts.keySet().stream().sorted(mostFirst).limit(FREQUENT).toList());
  }

  @Override
  public WordClasses load(Path folder) throws IOException {
    Vocabulary frequent = Vocabulary.of(Files.readAllLines(folder.resolve("words")));
    WordMap words = new WordMap(frequent);
    return new WordClasses() {
      @Override
      public int size() {
        return frequent.size() + 1;
      }

      @Override
      public int classOf(Phrase phrase, int position) {
        int id = words.id(phrase, position);
        return id == Vocabulary.UNKNOWN ? frequent.size() : id;
      }
    };
  }
}
