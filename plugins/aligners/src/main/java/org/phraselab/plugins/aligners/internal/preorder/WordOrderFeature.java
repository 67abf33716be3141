package org.phraselab.plugins.aligners.internal.preorder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Progress;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.feature.Jump;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.training.TrainingData;

/**
 * The model of {@link Preorder} as advice to the search, which keeps the last word. With p(i, j)
 * the model's probability that word i is translated before word j, a step that takes i while j is
 * still open, against the odds, scores
 *
 * <pre>
 * pairs  p(i, j) - p(j, i)
 * odds   log (p(i, j) / p(j, i)), with both probabilities smoothed
 * </pre>
 */
@Extension
@ExtensionType(
    name = "word-order",
    summary = "How far the order of translation departs from the one that a trained model expects.")
public final class WordOrderFeature implements TrainedFeature {
  private static final String FILE = "orderer";
  private static final double SMOOTHING = 0.01;
  private static final List<String> SCORES = List.of("pairs", "odds");

  private final OrderTraining training;

  public WordOrderFeature(Preorder.Settings settings, Progress progress) {
    training = new OrderTraining(settings, progress);
  }

  @Override
  public List<String> scoreNames() {
    return SCORES;
  }

  @Override
  public double initialWeight(int score) {
    return score == 0 ? 0.1 : 0.03;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.ALIGNED_CORPUS);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    training.train(data.alignedCorpus(), data::note).write(folder.resolve(FILE));
  }

  @Override
  public JumpFeature load(Path folder) throws IOException {
    return new Scoring(Orderer.open(folder.resolve(FILE)));
  }

  /** The scores of taking one word before another, for one part of a sentence. */
  private static final class Part {
    final int length;
    final float[] pairs;
    final float[] odds;

    Part(float[] scores, int length) {
      this.length = length;
      pairs = new float[length * length];
      odds = new float[length * length];
      double[] chances = SwapChances.of(scores, length);
      for (int i = 0; i < length; i++) {
        for (int j = i + 1; j < length; j++) {
          double swapped = chances[i * length + j];
          double less = Math.max(0, Math.min(swapped, 1 - swapped));
          int unlikely = swapped > 0.5 ? i * length + j : j * length + i;
          pairs[unlikely] = (float) (2 * less - 1);
          odds[unlikely] = (float) StableMath.log((less + SMOOTHING) / (1 - less + SMOOTHING));
        }
      }
    }
  }

  private static final class Scoring implements JumpFeature {
    private record Prepared(Sentence sentence, List<Part> parts) {}

    private final Orderer orderer;

    /* A thread scores all jumps of one sentence before it goes on to the next. */
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<@Nullable Prepared> last = new ThreadLocal<>();

    Scoring(Orderer orderer) {
      this.orderer = orderer;
    }

    @Override
    public void score(Jump jump, ScoreSink out) {
      List<Part> parts = partsOf(jump.input());
      double pairs = 0;
      double odds = 0;
      for (int word = jump.start(); word < jump.end(); word++) {
        Part part = parts.get(word / Orderer.MAX_TOKENS);
        int offset = word - word % Orderer.MAX_TOKENS;
        for (int other = Math.max(offset, jump.firstGap()); other < offset + part.length; other++) {
          int cell = (word - offset) * part.length + other - offset;
          if (part.pairs[cell] != 0
              && (other < jump.start() || other >= jump.end())
              && !jump.wasCovered(other)) {
            pairs += part.pairs[cell];
            odds += part.odds[cell];
          }
        }
      }
      out.add(0, pairs);
      out.add(1, odds);
    }

    @SuppressWarnings(
        "ReferenceEquality") // Comparing the contents would cost more than the scores.
    private List<Part> partsOf(Sentence sentence) {
      Prepared prepared = last.get();
      if (prepared == null || prepared.sentence != sentence) {
        prepared = new Prepared(sentence, orderer.inParts(sentence, Part::new));
        last.set(prepared);
      }
      return prepared.parts;
    }
  }
}
