import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phraselab.api.*;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.lm.*;
import org.phraselab.api.rescoring.*;
import org.phraselab.api.training.TrainingData;

/** log P(target), each word given those after it (after Xiong, Zhang and Li 2011). */
@Extension
@ExtensionType(name = "backward-model", summary = "An n-gram model that reads from right to left.")
public final class BackwardModel implements TrainedRescorer {
  public record Settings(
      @Setting(byDefault = "5", min = 1, doc = "The longest n-gram.") int order,
      @Setting(byDefault = "kneser-ney", doc = "How it is estimated.") LanguageModel estimator) {}

  private final Settings settings;

  public BackwardModel(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Corpus text = data.targetText();
    List<String> lines =
        IntStream.range(0, text.size())
            .mapToObj(line -> String.join(" ", reversed(text.sentence(line).words())))
            .toList();
    settings.estimator().train(List.of(Corpus.of(lines)), settings.order(), folder.resolve("lm"));
  }

  @Override
  public Rescorer load(Path folder) throws IOException {
    NgramModel model = settings.estimator().open(folder.resolve("lm"));
    return batch ->
        batch.stream().map(c -> new double[] {model.scoreSentence(reversed(c.tokens()))}).toList();
  }

  private static List<String> reversed(List<String> words) {
    List<String> copy = new ArrayList<>(words);
    Collections.reverse(copy);
    return copy;
  }
}
