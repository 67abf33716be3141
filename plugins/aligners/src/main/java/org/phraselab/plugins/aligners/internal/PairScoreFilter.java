package org.phraselab.plugins.aligners.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.LinkSink;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.PairFilter;
import org.phraselab.api.text.TrainedFilter;

/**
 * Aligns the whole corpus, and leaves out the pairs with the lowest {@linkplain
 * Posteriors#pairScore() scores}, which are those of {@code align --pair-scores}.
 */
@Extension
@ExtensionType(
    name = "pair-score",
    summary = "Leaves out the pairs that an aligner finds least like translations.")
public final class PairScoreFilter implements TrainedFilter {
  /** The settings of {@code pair-score}. */
  public record Settings(
      @Setting(min = 0, doc = "How many pairs to keep. A number up to 1 is a share of them.")
          Optional<Double> keep,
      @Setting(min = 0, max = 1, doc = "The least score of a pair that is kept.")
          Optional<Double> minScore,
      @Setting(byDefault = "{ type = hmm }", doc = "The aligner that scores the pairs.")
          Aligner aligner,
      @Setting(byDefault = "{ type = length }", doc = "A filter that runs before this one.")
          PairFilter first) {}

  private final Settings settings;

  /** Made by the framework. */
  public PairScoreFilter(Settings settings) {
    if (settings.keep().isEmpty() && settings.minScore().isEmpty()) {
      throw new InputException("Say what to keep, as in keep = 0.9 or min-score = 0.4.");
    }
    if (settings.keep().filter(keep -> keep == 0 || (keep > 1 && keep % 1 != 0)).isPresent()) {
      throw new InputException(
          "keep must be a number of pairs, such as 20000, or a share, such as 0.9.");
    }
    this.settings = settings;
  }

  @Override
  public Optional<PairFilter> first() {
    return Optional.of(settings.first());
  }

  @Override
  public Verdicts train(Data data) throws IOException {
    ParallelCorpus corpus = data.corpus();
    Scores scores = new Scores(corpus);
    settings.aligner().align(corpus, scores);
    int[] ranked =
        IntStream.range(0, corpus.size())
            .filter(pair -> corpus.source().length(pair) > 0)
            .toArray();
    IntArrays.stableSort(ranked, (one, other) -> Float.compare(scores.of(other), scores.of(one)));
    double keep = settings.keep().orElse(1.0);
    BitSet kept = new BitSet();
    Arrays.stream(ranked)
        .limit(keep > 1 ? (long) keep : Math.max(1, Math.round(keep * ranked.length)))
        .filter(pair -> scores.of(pair) >= settings.minScore().orElse(0.0))
        .forEach(kept::set);
    return pair -> kept.get(pair) ? Optional.empty() : Optional.of("too low a pair score");
  }

  private static final class Scores implements LinkSink {
    private final ParallelCorpus corpus;
    private final float[] scores;
    private int next;

    Scores(ParallelCorpus corpus) {
      this.corpus = corpus;
      scores = new float[corpus.size()];
    }

    float of(int pair) {
      return scores[pair];
    }

    @Override
    public boolean wantsPosteriors() {
      return true;
    }

    @Override
    public void add(Links forward, Links reverse) {
      int words = corpus.source().length(next) + corpus.target().length(next);
      add(forward, reverse, Posteriors.certain(forward, reverse, words));
    }

    @Override
    public void add(Links forward, Links reverse, Posteriors posteriors) {
      scores[next++] = (float) posteriors.pairScore();
    }
  }
}
