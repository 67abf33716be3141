import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.TranslationOption;

/** Soft syntactic constraints (Marton and Resnik 2008), on a dependency tree. */
@Extension
@ExtensionType(name = "subtrees", summary = "Counts phrases that match or cross source subtrees.")
public final class Subtrees implements OptionFeature {
  @Override
  public List<String> scoreNames() {
    return List.of("whole", "unconnected");
  }

  @Override
  public double initialWeight(int score) {
    return score == 0 ? 0.1 : -0.1;
  }

  @Override
  public void score(TranslationOption option, ScoreSink out) {
    Sentence input = option.input();
    int first = input.word(option.start());
    int last = input.word(option.end() - 1);
    int roots = 0;
    int dependentsOutside = 0;
    for (int token = 0; token < input.size(); token++) {
      int word = input.word(token);
      int head = Integer.parseInt(input.layer("head").get(token)) - 1;
      boolean inside = first <= word && word <= last;
      boolean headInside = first <= head && head <= last;
      boolean newWord = token == 0 || word != input.word(token - 1);
      roots += inside && !headInside && newWord ? 1 : 0;
      dependentsOutside += !inside && headInside ? 1 : 0;
    }
    out.add(0, first < last && roots == 1 && dependentsOutside == 0 ? 1 : 0);
    out.add(1, roots > 1 ? 1 : 0);
  }
}
