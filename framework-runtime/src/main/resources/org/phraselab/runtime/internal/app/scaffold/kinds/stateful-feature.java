package __PACKAGE__;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.StatefulFeature;

@Extension
@ExtensionType(name = "__NAME__", summary = "How much neighbouring phrases differ in length.")
public final class __CLASS__ implements StatefulFeature {

  @Override
  public Scorer forSentence(Phrase source) {
    // The state is all that later steps may know of earlier ones: here, the last phrase's length.
    // The class States turns a word or a record into a state.
    return (state, step, out) -> {
      int length = step.option().target().size();
      if (state > 0) {
        out.add(-Math.abs(length - state));
      }
      return length;
    };
  }
}
