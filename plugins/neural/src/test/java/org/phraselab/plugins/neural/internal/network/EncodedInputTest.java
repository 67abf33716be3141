package org.phraselab.plugins.neural.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phraselab.plugins.neural.internal.network.Transformer.Example;

class EncodedInputTest {
  private final Random random = new Random(1);
  private final Transformer network = new Transformer(new Shape(32, 16, 1, 1, 5, 5));
  private final int[] input = {2, 4, 3};

  EncodedInputTest() {
    network.parameters().forEach(parameter -> parameter.randomize(random));
  }

  @Test
  void aPrefixTreeGivesTheScoresOfSentencesOnTheirOwn() {
    // Enough for two trees, with repeats, empty outputs, and outputs that begin others.
    List<int[]> outputs =
        Stream.generate(() -> random.ints(random.nextInt(20), 2, 4).toArray()).limit(90).toList();
    double[] together = new EncodedInput(network, new Pass(), input).score(outputs);
    EncodedInput again = new EncodedInput(network, new Pass(), input);
    for (int i = 0; i < together.length; i++) {
      assertThat(again.score(List.of(outputs.get(i)))).containsExactly(together[i]);
    }
  }

  @Test
  void aScoreIsTheNegativeLossOfTraining() {
    int[] output = {4, 2, 2, 3};
    double loss =
        network.learn(
            new Pass(), List.of(new Example(input, output)), Dropout.NONE, 0, network.zeros());
    assertThat(new EncodedInput(network, new Pass(), input).score(List.of(output))[0])
        .isCloseTo(-loss, within(1e-4));
  }
}
