import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.table.PairOccurrences;
import org.phraselab.api.training.TrainingData;

/** ln(1 + a pair's count) in each part: a log-linear mixture, after Foster and Kuhn 2007. */
@Extension
@ExtensionType(name = "provenance", summary = "How often each part of the corpus has a pair.")
public final class Provenance implements TrainedFeature {
  private static final List<String> PARTS = List.of("1", "2");

  @Override
  public List<String> scoreNames() {
    return PARTS;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.ALIGNED_CORPUS, TrainingData.Part.PHRASE_COUNTS);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    AlignedCorpus corpus = data.alignedCorpus();
    PairOccurrences occurrences = new PairOccurrences(data.phraseTable());
    int[] counts = new int[occurrences.pairs() * PARTS.size()];
    occurrences.forEach(
        corpus,
        found -> {
          String part = corpus.source().labels(found.sentence().number()).get("part");
          counts[found.pair() * PARTS.size() + PARTS.indexOf(part)]++;
        });
    try (ArrayFile.Writer file = ArrayFile.create(folder.resolve("counts"), "provenance", 1)) {
      file.put("counts", counts);
      file.finish();
    }
  }

  @Override
  public PairFeature load(Path folder) throws IOException {
    MappedArray counts = ArrayFile.open(folder.resolve("counts"), "provenance", 1).array("counts");
    return (pair, out) -> {
      for (int part = 0; part < PARTS.size() && pair.index() >= 0; part++) {
        out.add(part, StrictMath.log1p(counts.getInt(pair.index() * PARTS.size() + part)));
      }
    };
  }
}
