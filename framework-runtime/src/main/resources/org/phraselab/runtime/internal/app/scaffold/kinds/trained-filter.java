package __PACKAGE__;

import java.util.Optional;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.TrainedFilter;

@Extension
@ExtensionType(name = "__NAME__", summary = "Leaves out pairs with an unusual ratio of lengths.")
public final class __CLASS__ implements TrainedFilter {

  @Override
  public Verdicts train(Data data) {
    ParallelCorpus corpus = data.corpus();
    double usual = corpus.target().wordCount() / (double) corpus.source().wordCount();
    return pair -> {
      double ratio = corpus.target().length(pair) / (double) corpus.source().length(pair);
      return ratio > 1.3 * usual || ratio < usual / 1.3
          ? Optional.of("an unusual ratio of lengths")
          : Optional.empty();
    };
  }
}
