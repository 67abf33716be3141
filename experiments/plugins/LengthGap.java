import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;

@Extension
@ExtensionType(name = "length-gap", summary = "How much the two sides of a pair differ in length.")
public final class LengthGap implements PairFeature {
  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    out.add(-Math.abs(pair.source().size() - pair.target().size()));
  }
}
