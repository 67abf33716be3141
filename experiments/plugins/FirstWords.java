import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;

@Extension
@ExtensionType(name = "first-words", summary = "A weight for each word that opens a frequent pair.")
public final class FirstWords implements PairFeature {
  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    if (pair.count() >= 5) {
      out.add(pair.target().word(0), 1);
    }
  }
}
