import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.training.TrainingData;

@Extension
@ExtensionType(name = "familiar", summary = "Counts phrases that end as some sentence ends.")
public final class Familiar implements TrainedFeature {
  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Set<String> endings = new TreeSet<>(); // Sorted, so that the file is the same every time.
    for (int sentence = 0; sentence < data.targetText().size(); sentence++) {
      List<String> words = data.targetText().sentence(sentence).words();
      if (words.size() > 1) {
        endings.add(words.get(words.size() - 2)); // The last is usually a full stop.
      }
    }
    Files.write(folder.resolve("endings"), endings);
  }

  @Override
  public PairFeature load(Path folder) throws IOException {
    Set<String> endings = new HashSet<>(Files.readAllLines(folder.resolve("endings")));
    return (pair, out) ->
        out.add(endings.contains(pair.target().word(pair.target().size() - 1)) ? 1 : 0);
  }
}
