package __PACKAGE__;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.lm.NgramModel;

@Extension
@ExtensionType(name = "__NAME__", summary = "Word frequencies alone, whatever the order.")
public final class __CLASS__ implements LanguageModel {

  @Override
  public void train(List<Corpus> texts, int order, Path file) throws IOException {
    Unigrams.write(texts, file);
  }

  @Override
  public void convertArpa(Path arpa, Path file) {
    throw new InputException("__NAME__ cannot read " + arpa + ". Use the estimator kneser-ney.");
  }

  @Override
  public NgramModel open(Path file) throws IOException {
    return Unigrams.read(file);
  }

  /** Needs no state. The end of a sentence and the unknown token count as seen once. */
  private record Unigrams(Vocabulary vocabulary, float[] scores, float once) implements NgramModel {
    static void write(List<Corpus> texts, Path file) throws IOException {
      Map<String, Long> counts = new TreeMap<>();
      for (Corpus text : texts) {
        for (int sentence = 0; sentence < text.size(); sentence++) {
          text.sentence(sentence).words().forEach(word -> counts.merge(word, 1L, Long::sum));
        }
      }
      try (ArrayFile.Writer out = ArrayFile.create(file, "unigrams", 1)) {
        Vocabulary.of(counts.keySet()).write(out, "words");
        out.put("counts", counts.values().stream().mapToLong(Long::longValue).toArray());
        out.put("total", counts.values().stream().reduce(2L, Long::sum));
        out.finish();
      }
    }

    static Unigrams read(Path file) throws IOException {
      ArrayFile in = ArrayFile.open(file, "unigrams", 1);
      Vocabulary words = Vocabulary.read(in, "words");
      double total = in.number("total");
      float[] scores = new float[words.size()];
      for (int id = 0; id < scores.length; id++) {
        scores[id] = (float) StrictMath.log10(in.array("counts").getLong(id) / total);
      }
      return new Unigrams(words, scores, (float) StrictMath.log10(1 / total));
    }

    @Override
    public long score(int state, int token) {
      return NgramModel.scored(token < 0 ? once : scores[token], 0);
    }

    @Override
    public int order() {
      return 1;
    }

    @Override
    public int start() {
      return 0;
    }

    @Override
    public int noContext() {
      return 0;
    }

    @Override
    public double upperBound(int... tokens) {
      return 0;
    }

    @Override
    public double lowerBound(int... tokens) {
      return tokens.length * (double) once;
    }

    @Override
    public void writeArpa(Writer out, UnaryOperator<String> spelling) {
      throw new InputException("__NAME__ cannot be written as an ARPA file.");
    }
  }
}
