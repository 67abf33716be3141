package org.phraselab.plugins.features.internal.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.phraselab.testsupport.GivenData.pair;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.testsupport.GivenData;

class PhraseClassifierTest {
  private static final int CLASSES = 3;
  private static final int CUES_EACH = 2;

  @TempDir private Path folder;

  @Test
  void theWordsOnEitherSideDecideAnAmbiguousWord() throws IOException {
    OptionFeature classifier = train("model", 1, 1 << 20, 10_000);

    assertThat(score(classifier, "park bank x", "bench")).isGreaterThan(0.5);
    assertThat(score(classifier, "park bank x", "bank")).isLessThan(-0.5);
    assertThat(score(classifier, "x bank zahlt", "bank")).isPositive();
    assertThat(score(classifier, "x bank zahlt", "bench")).isLessThan(-0.5);
  }

  @Test
  void theProbabilitiesInContextSumToOne() throws IOException {
    OptionFeature classifier = train("model", 1, 1 << 20, 10_000);
    double total =
        (500 * Math.exp(score(classifier, "park bank x", "bench")))
            + (1000 * Math.exp(score(classifier, "park bank x", "bank")))
            + (0.5 * Math.exp(score(classifier, "park bank x", "never seen")));

    assertThat(total / 1500.5).isCloseTo(1, within(1e-6));
  }

  @Test
  void unknownContextAndUnknownPhrasesScoreZero() throws IOException {
    OptionFeature classifier = train("model", 1, 1 << 20, 10_000);

    assertThat(score(classifier, "x bank y", "bench")).isCloseTo(0, within(1e-6));
    assertThat(score(classifier, "park x y", "x")).isZero();
  }

  @Test
  void aSampledModelHasTheSameBytesAtAnyThreadCountAndMemoryBudget() throws IOException {
    train("one", 1, 1 << 24, 100);
    train("three", 3, 1 << 15, 100);

    assertThat(folder.resolve("one/classifiers"))
        .hasSameBinaryContentAs(folder.resolve("three/classifiers"));
  }

  @Property(seed = "1", tries = 20)
  void coordinateDescentFindsWhatPlainGradientAscentFinds(@ForAll long seed) {
    Random random = new Random(seed);
    int[] classes = random.ints(30, 0, CLASSES).toArray();
    LongList cues = new LongArrayList();
    for (int targetClass : classes) {
      cues.add(random.nextBoolean() ? targetClass : random.nextInt(CLASSES));
      cues.add(10L + random.nextInt(6));
    }
    double[] priors = {0.5, 0.3, 0.2};
    MaxentFit fit = new MaxentFit(cues, classes, priors, 2);

    assertThat(fit.solve())
        .containsExactly(gradientAscent(fit.keys(), cues, classes, priors), within(0.02));
  }

  private static double[] gradientAscent(
      LongList keys, LongList cues, int[] classes, double[] priors) {
    double[] weights = new double[keys.size()];
    for (int step = 0; step < 200; step++) {
      double[] gradient = Arrays.stream(weights).map(weight -> -2 * weight).toArray();
      for (int example = 0; example < classes.length; example++) {
        LongList own = cues.subList(CUES_EACH * example, CUES_EACH * (example + 1));
        double[] masses = priors.clone();
        List<Integer> active = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
          if (own.contains(keys.getLong(i) / Classifier.MAX_CLASSES)) {
            active.add(i);
            masses[Classifier.classOf(keys.getLong(i))] *= Math.exp(weights[i]);
          }
        }
        for (int i : active) {
          int targetClass = Classifier.classOf(keys.getLong(i));
          double probability = masses[targetClass] / Arrays.stream(masses).sum();
          gradient[i] += (targetClass == classes[example] ? 1 : 0) - probability;
        }
      }
      Arrays.setAll(weights, i -> weights[i] + (0.05 * gradient[i]));
    }
    return weights;
  }

  private OptionFeature train(String name, int threads, long memory, int examples)
      throws IOException {
    List<PhrasePair> pairs = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      pairs.add(pair("park bank steht", "park bench stands", "0-0 1-1 2-2"));
      pairs.add(pair("die bank zahlt", "the bank pays", "0-0 1-1 2-2"));
      pairs.add(pair("die bank steht", "the bank stands", "0-0 1-1 2-2"));
    }
    PhraseClassifier classifier =
        new PhraseClassifier(
            new PhraseClassifier.Settings(1, 3, 20, examples, 1),
            Workers.of(threads),
            Scratch.under(folder, memory));
    Path model = Files.createDirectory(folder.resolve(name));
    classifier.train(new GivenData(pairs), model);
    return (OptionFeature) classifier.load(model);
  }

  /** The score of translating the sentence's second word so. */
  private static double score(OptionFeature classifier, String sentence, String target) {
    Phrase source = Phrase.parse(sentence);
    TranslationOption option =
        new TranslationOption(source, 1, pair(source.word(1), target, ""), 0);
    return NamedScores.of(out -> classifier.score(option, out)).getOrDefault("0", 0.0);
  }
}
