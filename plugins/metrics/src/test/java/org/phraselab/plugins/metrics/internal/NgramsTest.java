package org.phraselab.plugins.metrics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NgramsTest {
  @Property(seed = "1", tries = 300)
  void matchesAreClippedByTheReferenceThatHasTheMost(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> references = List.of(symbols(random), symbols(random));
    int[] hypothesis = symbols(random);

    assertThat(new Ngrams(references, 4).matches(hypothesis))
        .isEqualTo(
            IntStream.rangeClosed(1, 4).map(n -> slowMatches(hypothesis, references, n)).toArray());
  }

  private static int[] symbols(Random random) {
    return random.ints(random.nextInt(15), -1, 2).toArray();
  }

  private static int slowMatches(int[] hypothesis, List<int[]> references, int n) {
    List<List<Integer>> own = ngrams(hypothesis, n);
    int matches = 0;
    for (List<Integer> ngram : own.stream().distinct().toList()) {
      int most = 0;
      for (int[] reference : references) {
        most = Math.max(most, Collections.frequency(ngrams(reference, n), ngram));
      }
      matches += Math.min(most, Collections.frequency(own, ngram));
    }
    return matches;
  }

  private static List<List<Integer>> ngrams(int[] symbols, int n) {
    List<Integer> boxed = IntStream.of(symbols).boxed().toList();
    return IntStream.rangeClosed(0, symbols.length - n)
        .mapToObj(start -> boxed.subList(start, start + n))
        .toList();
  }
}
