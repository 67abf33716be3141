package __PACKAGE__;

import java.util.HashSet;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.rescoring.Rescorer;

/** To learn from the corpus first, implement TrainedRescorer instead. */
@Extension
@ExtensionType(name = "__NAME__", summary = "How many words a whole translation repeats.")
public final class __CLASS__ implements Rescorer {

  @Override
  public List<double[]> score(List<Candidate> batch) {
    return batch.stream().map(candidate -> new double[] {repeats(candidate.tokens())}).toList();
  }

  private static int repeats(List<String> tokens) {
    return tokens.size() - new HashSet<>(tokens).size();
  }
}
