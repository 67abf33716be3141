import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.States;

@Extension
@ExtensionType(name = "stutter", summary = "Counts target words that repeat the word before.")
public final class Stutter implements StatefulFeature {
  @Override
  public Scorer forSentence(Phrase source) {
    // The state is the last target word. State 0, where every translation starts, is "no word".
    States<String> lastWords = new States<>();
    lastWords.intern("");
    return (state, step, out) -> {
      String last = lastWords.get(state);
      for (String word : step.option().target().words()) {
        if (word.equals(last)) {
          out.add(-1);
        }
        last = word;
      }
      return lastWords.intern(last);
    };
  }
}
