package __PACKAGE__;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.TrainingData;
import org.phraselab.api.training.WordTranslations;

@Extension
@ExtensionType(name = "__NAME__", summary = "Takes words that begin alike for translations.")
public final class __CLASS__ implements Resource<WordTranslations> {

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.PARALLEL_CORPUS);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    try (ArrayFile.Writer out = ArrayFile.create(folder.resolve("words"), "vocabularies", 1)) {
      data.parallelCorpus().source().vocabulary().write(out, "source");
      data.parallelCorpus().target().vocabulary().write(out, "target");
      out.finish();
    }
  }

  @Override
  public WordTranslations load(Path folder) throws IOException {
    ArrayFile in = ArrayFile.open(folder.resolve("words"), "vocabularies", 1);
    return new Spelling(Vocabulary.read(in, "source"), Vocabulary.read(in, "target"));
  }

  private record Spelling(Vocabulary sourceVocabulary, Vocabulary targetVocabulary)
      implements WordTranslations {
    @Override
    public double forward(int source, int target) {
      boolean alike =
          source >= 0
              && target >= 0
              && sourceVocabulary
                  .word(source)
                  .regionMatches(true, 0, targetVocabulary.word(target), 0, 2);
      return alike ? 0.1 : 0.001;
    }

    @Override
    public double backward(int source, int target) {
      return forward(source, target);
    }
  }
}
