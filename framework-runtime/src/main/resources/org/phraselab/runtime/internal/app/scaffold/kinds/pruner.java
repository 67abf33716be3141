package __PACKAGE__;

import java.util.function.Predicate;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.Pruner;

@Extension
@ExtensionType(name = "__NAME__", summary = "Drops long pairs that were seen only once.")
public final class __CLASS__ implements Pruner {

  @Override
  public Predicate<PhrasePair> keeps(ParallelCorpus corpus) {
    return pair -> pair.source().size() <= 2 || pair.count() > 1;
  }
}
