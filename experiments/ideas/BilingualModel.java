import java.io.IOException;
import java.nio.file.Path;
import java.util.*;
import org.pf4j.Extension;
import org.phraselab.api.*;
import org.phraselab.api.corpus.*;
import org.phraselab.api.feature.*;
import org.phraselab.api.lm.*;
import org.phraselab.api.training.TrainingData;

/** An n-gram model of target words joined to their source words (Niehues et al. 2011). */
@Extension
@ExtensionType(name = "bilingual-model", summary = "An n-gram model of linked words.")
public record BilingualModel(Settings settings) implements TrainedFeature {
  public record Settings(
      @Setting(byDefault = "4", min = 1, doc = "The longest n-gram.") int order,
      @Setting(byDefault = "kneser-ney", doc = "How it is estimated.") LanguageModel estimator) {}

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.ALIGNED_CORPUS);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    AlignedCorpus pairs = data.alignedCorpus();
    List<String> lines = new ArrayList<>();
    for (int n = 0; n < pairs.size(); n++) {
      Phrase source = pairs.source().sentence(n);
      lines.add(String.join(" ", tokens(source, pairs.target().sentence(n), pairs.links(n))));
    }
    settings.estimator().train(List.of(Corpus.of(lines)), settings.order(), folder.resolve("lm"));
  }

  @Override
  public StatefulFeature load(Path folder) throws IOException {
    NgramModel model = settings.estimator().open(folder.resolve("lm"));
    return source ->
        new NgramScorer(
            model,
            option -> tokens(option.pair().source(), option.target(), option.pair().links()));
  }

  private static List<String> tokens(Phrase source, Phrase target, Links links) {
    List<String> tokens = new ArrayList<>(target.words());
    for (int link = 0; link < links.size(); link++) {
      int at = links.target(link);
      tokens.set(at, tokens.get(at) + "_" + source.word(links.source(link)));
    }
    return tokens;
  }
}
