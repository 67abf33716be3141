package org.phraselab.api.feature;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.function.Function;
import org.phraselab.api.Experimental;
import org.phraselab.api.lm.NgramModel;

/**
 * Scores one sentence's translations by an n-gram model over tokens of your own. The feature's
 * first score is the base-10 logarithm of their probability, with the end of the sentence.
 */
@Experimental
public final class NgramScorer implements StatefulFeature.Scorer {
  /** Stands for the logarithm of 0, since scores must be finite. */
  private static final float IMPOSSIBLE = -999;

  private final NgramModel model;
  private final Function<TranslationOption, List<String>> tokens;
  private final Int2ObjectMap<int[]> ids = new Int2ObjectOpenHashMap<>();

  /** The function gives the tokens that an option adds. It is called once for each option. */
  public NgramScorer(NgramModel model, Function<TranslationOption, List<String>> tokens) {
    this.model = model;
    this.tokens = tokens;
  }

  @Override
  public long start() {
    return model.start();
  }

  @Override
  public long extend(long state, Step step, ScoreSink out) {
    int context = (int) state;
    for (int id : ids(step.option())) {
      context = score(context, id, out);
    }
    return context;
  }

  @Override
  public void finish(long state, ScoreSink out) {
    score((int) state, NgramModel.END, out);
  }

  private int[] ids(TranslationOption option) {
    int[] known = ids.get(option.index());
    if (known == null) {
      known = tokens.apply(option).stream().mapToInt(model.vocabulary()::id).toArray();
      ids.put(option.index(), known);
    }
    return known;
  }

  private int score(int context, int id, ScoreSink out) {
    long scored = model.score(context, id);
    out.add(Math.max(IMPOSSIBLE, NgramModel.log10(scored)));
    return NgramModel.state(scored);
  }
}
