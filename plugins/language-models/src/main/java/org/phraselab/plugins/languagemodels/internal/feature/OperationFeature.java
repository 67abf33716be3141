package org.phraselab.plugins.languagemodels.internal.feature;

import static org.phraselab.api.kit.StableMath.LN_10;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.Step;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.table.PhrasePair;

/** Scores with a trained {@link OperationSequence}. A state is the walk's place and the model's. */
final class OperationFeature implements StatefulFeature {
  static final List<String> SCORES =
      List.of("probability", "gaps", "open-gaps", "gap-width", "deletions");
  static final int PROBABILITY = 0;
  private static final int GAPS = 1;
  private static final int OPEN_GAPS = 2;
  private static final int GAP_WIDTH = 3;
  private static final int DELETIONS = 4;

  private final NgramModel model;
  private final ThreadLocal<Tally> tallies;

  OperationFeature(NgramModel model) {
    this.model = model;
    this.tallies = ThreadLocal.withInitial(() -> new Tally(new CachedModel(model)));
  }

  @Override
  public List<String> scoreNames() {
    return SCORES;
  }

  @Override
  public Scorer forSentence(Phrase source) {
    return new SentenceScorer(source.size(), tallies.get().cache);
  }

  @Override
  public void estimate(PhrasePair pair, ScoreSink out) {
    PairOperations operations = new PairOperations(pair, model.vocabulary());
    Tally tally = tallies.get();
    tally.begin(model.noContext(), operations);
    tally.walk.begin(pair.source().size());
    tally.walk.walk(operations.operations);
    tally.report(operations, out);
  }

  @Override
  public boolean estimateBounds(Phrase source, ScoreSink lower, ScoreSink upper) {
    double words = source.size();
    lower.add(PROBABILITY, Double.NEGATIVE_INFINITY);
    lower.add(GAPS, -2 * (words - 1));
    lower.add(OPEN_GAPS, -words * (words - 1) / 2);
    lower.add(GAP_WIDTH, -words * (words - 1) / 2);
    lower.add(DELETIONS, -words);
    return true;
  }

  /** Adds up the scores of the operations that a walk announces. */
  private static final class Tally implements SourceWalk.Listener {
    final CachedModel cache;
    final SourceWalk walk = new SourceWalk(this);
    private final int[] moveTokens;
    private int[] tokens = new int[0];
    private double log10;
    int state;

    Tally(CachedModel cache) {
      this.cache = cache;
      this.moveTokens =
          SourceWalk.MOVES.stream().mapToInt(cache.model().vocabulary()::id).toArray();
    }

    void begin(int from, PairOperations operations) {
      state = from;
      tokens = operations.tokens;
      log10 = 0;
    }

    @Override
    public void move(int move) {
      add(cache.score(state, moveTokens[move]));
    }

    @Override
    public void produce(int operation) {
      add(cache.score(state, tokens[operation]));
    }

    void add(long scored) {
      log10 += NgramModel.log10(scored);
      state = NgramModel.state(scored);
    }

    void report(PairOperations operations, ScoreSink out) {
      out.add(PROBABILITY, LN_10 * log10);
      subtract(GAPS, walk.insertedGaps(), out);
      subtract(OPEN_GAPS, walk.openGapsAtCepts(), out);
      subtract(GAP_WIDTH, walk.widthAtCepts(), out);
      subtract(DELETIONS, operations.deletions, out);
    }

    private static void subtract(int score, int count, ScoreSink out) {
      if (count != 0) {
        out.add(score, -count);
      }
    }
  }

  private final class SentenceScorer implements Scorer {
    private final int sentenceLength;
    private final Tally tally;
    private final TokenRuns runs;
    private @Nullable PairOperations[] byOption = new PairOperations[1024];

    SentenceScorer(int sentenceLength, CachedModel cache) {
      this.sentenceLength = sentenceLength;
      this.tally = new Tally(cache);
      this.runs = new TokenRuns(cache);
    }

    @Override
    public long start() {
      return state(SourceWalk.START, model.start());
    }

    @Override
    public long extend(long state, Step step, ScoreSink out) {
      PairOperations operations = operations(step.option());
      tally.begin((int) state, operations);
      tally.walk.begin(step, (int) (state >>> Integer.SIZE));
      if (operations.straight) {
        tally.walk.walkStraight(operations.cepts, operations.ceptStarts);
        tally.add(runs.score(tally.state, step.option().index()));
      } else {
        tally.walk.walk(operations.operations);
      }
      tally.report(operations, out);
      return state(tally.walk.place(), tally.state);
    }

    @Override
    public void finish(long state, ScoreSink out) {
      long scored = tally.cache.score((int) state, NgramModel.END);
      out.add(PROBABILITY, LN_10 * NgramModel.log10(scored));
    }

    /** Moves have probabilities too, so leaving them out gives an upper bound. */
    @Override
    public boolean bounds(TranslationOption option, ScoreSink lower, ScoreSink upper) {
      PairOperations operations = operations(option);
      double best =
          operations.straight
              ? model.upperBound(operations.tokens)
              : Arrays.stream(operations.tokens).mapToDouble(model::upperBound).sum();
      upper.add(PROBABILITY, LN_10 * best);
      lower.add(PROBABILITY, Double.NEGATIVE_INFINITY);
      lower.add(GAPS, -2.0 * (operations.straight ? 1 : option.end() - option.start()));
      lower.add(OPEN_GAPS, -operations.cepts * (sentenceLength / 2.0));
      lower.add(GAP_WIDTH, -operations.cepts * (option.end() - 1.0));
      lower.add(DELETIONS, -operations.deletions);
      upper.add(DELETIONS, -operations.deletions);
      return true;
    }

    @Override
    public boolean finishBounds(ScoreSink lower, ScoreSink upper) {
      lower.add(PROBABILITY, LN_10 * model.lowerBound(NgramModel.END));
      upper.add(PROBABILITY, LN_10 * model.upperBound(NgramModel.END));
      return true;
    }

    private PairOperations operations(TranslationOption option) {
      int index = option.index();
      if (index >= byOption.length) {
        byOption = Arrays.copyOf(byOption, 2 * index);
      }
      PairOperations operations = byOption[index];
      if (operations == null) {
        operations = new PairOperations(option.pair(), model.vocabulary());
        byOption[index] = operations;
        if (operations.straight) {
          runs.add(index, operations.tokens);
        }
      }
      return operations;
    }
  }

  private static long state(int place, int modelState) {
    return ((long) place << Integer.SIZE) | Integer.toUnsignedLong(modelState);
  }
}
