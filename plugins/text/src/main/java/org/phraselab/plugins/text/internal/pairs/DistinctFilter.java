package org.phraselab.plugins.text.internal.pairs;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.PairFilter;
import org.phraselab.api.text.TrainedFilter;

/** Keeps the first occurrence of each pair. The distinct pairs must fit in the heap. */
@Extension
@ExtensionType(name = "distinct", summary = "Leaves out pairs that repeat an earlier pair.")
public final class DistinctFilter implements TrainedFilter {
  /** The settings. */
  public record Settings(
      @Setting(byDefault = "{ type = length }", doc = "The filter that runs before this one.")
          PairFilter first) {}

  private final Settings settings;

  /** Filters as the settings say. */
  public DistinctFilter(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Optional<PairFilter> first() {
    return Optional.of(settings.first());
  }

  @Override
  public Verdicts train(Data data) {
    ParallelCorpus corpus = data.corpus();
    Set<List<String>> seen = new HashSet<>();
    BitSet repeated = new BitSet();
    for (int pair = 0; pair < corpus.source().size(); pair++) {
      String source = String.join(" ", corpus.source().sentence(pair).words());
      String target = String.join(" ", corpus.target().sentence(pair).words());
      repeated.set(pair, !seen.add(List.of(source, target)));
    }
    return pair ->
        repeated.get(pair) ? Optional.of("the same text as an earlier pair") : Optional.empty();
  }
}
