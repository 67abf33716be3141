package __PACKAGE__;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;

@Extension
@ExtensionType(name = "__NAME__", summary = "Counts target phrases of several words.")
public final class __CLASS__ implements PairFeature {

  public record Settings(
      @Setting(byDefault = "2", min = 1, doc = "The words that make a phrase long.") int words) {}

  private final int words;

  public __CLASS__(Settings settings) {
    words = settings.words();
  }

  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    out.add(pair.target().size() >= words ? 1 : 0);
  }
}
