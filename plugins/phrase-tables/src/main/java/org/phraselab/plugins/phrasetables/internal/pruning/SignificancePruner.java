package org.phraselab.plugins.phrasetables.internal.pruning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.Pruner;
import org.phraselab.plugins.phrasetables.internal.suffix.SuffixArray;

/**
 * Keeps a pair if its sides occur in the same sentence pairs more often than chance explains: if
 * -log p exceeds a threshold (Johnson et al. 2007). Under Fisher's test, a pair whose sides occur
 * once each has -log p = log N in a corpus of N sentence pairs; the paper calls that alpha.
 */
@Extension
@ExtensionType(
    name = "significance",
    summary =
        "Drops the pairs whose sides may have met by chance, by Fisher's or the chi-squared test.")
public final class SignificancePruner implements Pruner {
  private static final String KIND = "sentence-index";
  private static final int CACHE_SHARE = 8;

  private final Settings settings;
  private final Workers workers;
  private final Scratch scratch;

  /** The tests of independence. */
  public enum Test {
    FISHER,
    CHI_SQUARED
  }

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "fisher", doc = "The test of independence.") Test test,
      @Setting(
              min = 0,
              doc =
                  "What -log p must exceed, before the margin. Without it, log N for N sentence pairs.")
          Optional<Double> threshold,
      @Setting(
              byDefault = "0.01",
              doc = "Added to the threshold. Below 0, pairs whose sides occur only once stay.")
          double margin) {}

  public SignificancePruner(Settings settings, Workers workers, Scratch scratch) {
    this.settings = settings;
    this.workers = workers;
    this.scratch = scratch;
  }

  @Override
  public Predicate<PhrasePair> keeps(ParallelCorpus corpus) throws IOException {
    ArrayFile index = index(corpus);
    long cacheBytes = scratch.memoryBudget() / CACHE_SHARE;
    SentenceSets sources = new SentenceSets(new SuffixArray(index, "source"), cacheBytes);
    SentenceSets targets = new SentenceSets(new SuffixArray(index, "target"), cacheBytes);
    int sentences = pairsInUse(corpus);
    double threshold = settings.threshold().orElse(StableMath.log(sentences)) + settings.margin();
    return pair -> {
      int[] withSource = sources.of(pair.source());
      int[] withTarget = targets.of(pair.target());
      Contingency table =
          new Contingency(
              SentenceSets.common(withSource, withTarget),
              withSource.length,
              withTarget.length,
              sentences);
      return (settings.test() == Test.FISHER ? table.fisher() : table.chiSquared()) > threshold;
    };
  }

  private ArrayFile index(ParallelCorpus corpus) throws IOException {
    Path path = scratch.newFolder().resolve("index.bin");
    try (ArrayFile.Writer file = ArrayFile.create(path, KIND, 1)) {
      SuffixArray.write(corpus.source(), file, "source", workers);
      SuffixArray.write(corpus.target(), file, "target", workers);
      file.finish();
    }
    return ArrayFile.open(path, KIND, 1);
  }

  private static int pairsInUse(ParallelCorpus corpus) {
    int pairs = 0;
    for (int pair = 0; pair < corpus.size(); pair++) {
      pairs += corpus.source().length(pair) + corpus.target().length(pair) > 0 ? 1 : 0;
    }
    return pairs;
  }
}
