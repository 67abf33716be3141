package org.phraselab.plugins.aligners.internal.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.plugins.aligners.internal.Samples;

class ExchangeTest {
  private static final int CLASSES = 3;

  @Property(seed = "1", tries = 40)
  void endsWhereNoSingleMoveRaisesTheLikelihood(@ForAll long seed) {
    Corpus text = Samples.noise(new Random(seed), 30).source();
    Exchange exchange = new Exchange(text, CLASSES);
    double before = likelihood(text, exchange.classes());
    while (exchange.sweep() > 0) {
      double after = likelihood(text, exchange.classes());
      assertThat(after).isGreaterThan(before);
      before = after;
    }
    for (int word = 0; word < text.vocabulary().size(); word++) {
      for (int other = 0; other < CLASSES; other++) {
        int[] moved = exchange.classes();
        moved[word] = other;
        assertThat(likelihood(text, moved)).isLessThan(before + 1e-5);
      }
    }
  }

  /** Of the class bigram model, but for the words' own counts, which no move changes. */
  private static double likelihood(Corpus text, int[] classes) {
    int[][] bigrams = new int[CLASSES + 1][CLASSES + 1];
    for (int sentence = 0; sentence < text.size(); sentence++) {
      int previous = CLASSES;
      for (int word : text.ids(sentence)) {
        bigrams[previous][classes[word]]++;
        previous = classes[word];
      }
      bigrams[previous][CLASSES]++;
    }
    double sum = 0;
    for (int[] row : bigrams) {
      sum += Arrays.stream(row).mapToDouble(ExchangeTest::nLogN).sum();
      sum -= 2 * nLogN(Arrays.stream(row).sum());
    }
    return sum;
  }

  private static double nLogN(int n) {
    return n == 0 ? 0 : n * Math.log(n);
  }
}
