package __PACKAGE__;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.training.TrainingData;

@Extension
@ExtensionType(name = "__NAME__", summary = "Counts words that training saw only once.")
public final class __CLASS__ implements TrainedFeature {

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Map<String, Integer> counts = new TreeMap<>(); // Sorted, for the same bytes every time.
    Corpus text = data.targetText();
    for (int sentence = 0; sentence < text.size(); sentence++) {
      text.sentence(sentence).words().forEach(word -> counts.merge(word, 1, Integer::sum));
    }
    counts.values().removeIf(count -> count == 1);
    Files.write(folder.resolve("common-words"), counts.keySet());
  }

  @Override
  public PairFeature load(Path folder) throws IOException {
    Set<String> common = Set.copyOf(Files.readAllLines(folder.resolve("common-words")));
    return  (pair, out) ->
            pair.target().words().forEach(word -> out.add(common.contains(word) ? 0 : -1));
  }
}
