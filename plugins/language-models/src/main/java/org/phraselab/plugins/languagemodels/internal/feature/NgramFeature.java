package org.phraselab.plugins.languagemodels.internal.feature;

import static org.phraselab.api.kit.StableMath.LN_10;

import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.Step;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.table.PhrasePair;

/** The natural logarithm of a translation's probability, with one token for each target word. */
class NgramFeature implements StatefulFeature {
  private final NgramModel model;
  private final Tokenization tokenization;
  private final ThreadLocal<CachedModel> caches;

  /** Gives a word the model's token for it. */
  interface Tokenization {
    int token(Phrase phrase, int position);
  }

  NgramFeature(NgramModel model, Tokenization tokenization) {
    this.model = model;
    this.tokenization = tokenization;
    this.caches = ThreadLocal.withInitial(() -> new CachedModel(model));
  }

  @Override
  public Scorer forSentence(Phrase source) {
    return new SentenceScorer(caches.get());
  }

  @Override
  public void estimate(PhrasePair pair, ScoreSink out) {
    out.add(0, LN_10 * caches.get().scoreAlone(tokens(pair.target())));
  }

  @Override
  public boolean estimateBounds(Phrase source, ScoreSink lower, ScoreSink upper) {
    lower.add(0, Double.NEGATIVE_INFINITY);
    return true;
  }

  private int[] tokens(Phrase target) {
    int[] tokens = new int[target.size()];
    for (int i = 0; i < tokens.length; i++) {
      tokens[i] = tokenization.token(target, i);
    }
    return tokens;
  }

  private final class SentenceScorer implements Scorer {
    private final CachedModel cache;
    private final TokenRuns runs;

    SentenceScorer(CachedModel cache) {
      this.cache = cache;
      this.runs = new TokenRuns(cache);
    }

    @Override
    public long start() {
      return model.start();
    }

    @Override
    public long extend(long state, Step step, ScoreSink out) {
      int option = step.optionIndex();
      if (!runs.has(option)) {
        runs.add(option, tokens(step.option().target()));
      }
      long scored = runs.score((int) state, option);
      out.add(0, LN_10 * NgramModel.log10(scored));
      return NgramModel.state(scored);
    }

    @Override
    public void finish(long state, ScoreSink out) {
      out.add(0, LN_10 * NgramModel.log10(cache.score((int) state, NgramModel.END)));
    }

    @Override
    public boolean bounds(TranslationOption option, ScoreSink lower, ScoreSink upper) {
      return bounds(tokens(option.target()), lower, upper);
    }

    @Override
    public boolean finishBounds(ScoreSink lower, ScoreSink upper) {
      return bounds(new int[] {NgramModel.END}, lower, upper);
    }

    private boolean bounds(int[] tokens, ScoreSink lower, ScoreSink upper) {
      double floor = CachedModel.LOWEST_LOG10;
      lower.add(0, LN_10 * Math.max(model.lowerBound(tokens), floor * tokens.length));
      upper.add(0, LN_10 * Math.max(model.upperBound(tokens), floor));
      return true;
    }
  }
}
