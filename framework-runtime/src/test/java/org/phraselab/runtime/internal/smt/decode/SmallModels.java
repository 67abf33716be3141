package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.Step;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.api.table.Orientation.Evidence;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.plugins.features.internal.WordPenalty;
import org.phraselab.plugins.features.internal.order.Directions;
import org.phraselab.plugins.features.internal.order.DistanceReordering;
import org.phraselab.plugins.features.internal.order.LexicalizedReordering;
import org.phraselab.plugins.features.internal.order.Orientations;
import org.phraselab.plugins.search.internal.CubePruning;
import org.phraselab.runtime.internal.smt.score.ModelFeature;

/** Models small enough for brute force. */
public final class SmallModels {
  static final PairFeature LISTED_SCORE =
      (pair, out) -> out.add(pair.isCopy() ? 0 : pair.givenScore(0));

  private SmallModels() {}

  public static ModelTable table(String name, int limit, boolean backoff, String... lines) {
    return new ModelTable(name, new ListedTable(List.of(lines)), limit, backoff, Map.of());
  }

  /** A model of the listed scores and the other features, which are named f1, f2 and so on. */
  public static Model model(ModelTable table, Feature... others) {
    List<ModelFeature> features = new ArrayList<>(List.of(new ModelFeature("f0", LISTED_SCORE)));
    for (Feature feature : others) {
      features.add(new ModelFeature("f" + features.size(), feature));
    }
    return new Model(List.of(table), features);
  }

  public static SearchStrategy exhaustive(int distortionLimit) {
    return new CubePruning(new CubePruning.Settings(Integer.MAX_VALUE, distortionLimit));
  }

  /** An exhaustive decoder with all weights 1. */
  static Decoder decoder(Model model) {
    double[] ones = model.scoreNames().stream().mapToDouble(name -> 1).toArray();
    return new Decoder(model, new Weights(ones), exhaustive(6));
  }

  static List<String> words(Random random, String letters, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> String.valueOf(letters.charAt(random.nextInt(letters.length()))))
        .toList();
  }

  /** A model with every kind of feature, over the source words a, b and c. */
  static Model random(Random random, boolean withUnbounded) {
    String[] lines = new String[10];
    for (int i = 0; i < lines.length; i++) {
      lines[i] =
          String.join(" ", words(random, "abc", i < 5 ? 1 : 2 + random.nextInt(2)))
              + (" = " + String.join(" ", words(random, "wxyz", 1 + random.nextInt(2))))
              + (" : " + -3 * random.nextDouble());
    }
    OptionFeature inContext =
        (option, out) -> out.add(option.start() * option.target().size() / 8.0);
    StatefulFeature parity =
        source ->
            (state, step, out) -> {
              out.add((double) (state * step.start()));
              return 1 - state;
            };
    Feature reordering =
        new LexicalizedReordering(
            new LexicalizedReordering.Settings(
                anyOf(Evidence.values(), random),
                anyOf(Orientations.values(), random),
                anyOf(Directions.values(), random),
                LexicalizedReordering.Smoothing.CONSTANT,
                0.5));
    return model(
        table("main", 0, false, lines),
        new WordPenalty(),
        new DistanceReordering(),
        reordering,
        new Bigrams(),
        new TargetWords(),
        withUnbounded ? parity : inContext);
  }

  private static <T> T anyOf(T[] values, Random random) {
    return values[random.nextInt(values.length)];
  }

  static Weights randomWeights(Model model, Random random) {
    return new Weights(
        random.doubles(model.scoreNames().size(), -0.2, 1).toArray(),
        Map.of("f5:x", random.nextGaussian(), "f5:y", random.nextGaussian()));
  }

  /** Scores between -2 and 0 for each pair of adjacent target words. */
  private static final class Bigrams implements StatefulFeature, StatefulFeature.Scorer {
    @Override
    public Scorer forSentence(Phrase source) {
      return this;
    }

    @Override
    public long extend(long state, Step step, ScoreSink out) {
      long last = state;
      for (String word : step.option().target().words()) {
        out.add(-2 * new Random(1000 * last * last + word.hashCode() * 7919L).nextDouble());
        last = word.hashCode();
      }
      return last;
    }

    @Override
    public void finish(long state, ScoreSink out) {
      out.add(-(state % 3) / 2.0);
    }

    @Override
    public void estimate(PhrasePair pair, ScoreSink out) {
      out.add(-pair.target().size());
    }

    @Override
    public boolean bounds(TranslationOption option, ScoreSink lower, ScoreSink upper) {
      lower.add(-2 * option.target().size());
      return true;
    }

    @Override
    public boolean finishBounds(ScoreSink lower, ScoreSink upper) {
      lower.add(-1);
      return true;
    }
  }

  private static final class TargetWords implements PairFeature {
    @Override
    public boolean isSparse() {
      return true;
    }

    @Override
    public void score(PhrasePair pair, ScoreSink out) {
      pair.target().words().forEach(word -> out.add(word, 1));
    }
  }
}
