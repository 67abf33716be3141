package __PACKAGE__;

import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.metric.Metric;

@Extension
@ExtensionType(name = "__NAME__", summary = "The percentage of words that a reference has too.")
public final class __CLASS__ implements Metric {

  /** The words that match, and all words. */
  @Override
  public int statisticCount() {
    return 2;
  }

  @Override
  public Scorer forReferences(List<String> references) {
    Set<String> known = Set.copyOf(Tokens.split(String.join(" ", references)));
    return hypothesis -> {
      List<String> words = Tokens.split(hypothesis);
      return new double[] {words.stream().filter(known::contains).count(), words.size()};
    };
  }

  @Override
  public double score(double[] sums) {
    return sums[1] > 0 ? 100 * sums[0] / sums[1] : 0;
  }
}
