package org.phraselab.plugins.neural.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phraselab.plugins.neural.internal.network.Transformer.Example;

/** Each layer's gradients against finite differences, along random directions. */
class GradientTest {
  private static final int WIDTH = 64;
  private static final float STEP = 0.002f;

  private final Random random = new Random(1);
  private final Parameters parameters = new Parameters();
  private final Rows rows = new Rows();

  GradientTest() {
    rows.add(new int[] {3, 4, 3});
    rows.add(new int[] {5});
  }

  @Test
  void linear() {
    check(new Linear(parameters, WIDTH, 16)::apply);
  }

  @Test
  void norm() {
    check(Norm::apply);
  }

  @Test
  void feedForward() {
    check(new FeedForward(parameters, WIDTH, 32)::apply);
  }

  @Test
  void embedding() {
    Embedding embedding = new Embedding(parameters.add(6, WIDTH, true));
    check((pass, input) -> embedding.apply(pass, rows));
  }

  @Test
  void residualWithDropout() {
    Linear linear = new Linear(parameters, WIDTH, WIDTH);
    check((pass, input) -> Residual.around(pass, input, x -> linear.apply(pass, x)));
  }

  @ParameterizedTest
  @EnumSource
  void attention(Attention.Scope scope) {
    Attention attention = new Attention(parameters, WIDTH, scope);
    check((pass, input) -> attention.apply(pass, input, input, rows.sentences()));
  }

  @Test
  void softmaxWithSmoothing() {
    Parameter vectors = parameters.add(16, WIDTH, true);
    vectors.randomize(random);
    Softmax softmax = new Softmax(vectors);
    Matrix states = new Matrix(2, WIDTH, numbers(2 * WIDTH));
    int[] targets = {7, 0};
    DoubleSupplier loss =
        () -> {
          vectors.changed();
          float[] logs = softmax.logProbabilities(new Pass(), states, new int[] {0, 1}).values;
          double sum = -0.7 * (logs[7] + logs[16]);
          for (int i = 0; i < 32; i++) {
            sum -= 0.3 / 16 * logs[i];
          }
          return sum;
        };
    Pass pass = new Pass();
    float[][] gradients = {new float[16 * WIDTH]};
    pass.startTraining(gradients, Dropout.NONE);
    softmax.learn(pass, states, targets, 0.3f);
    compare(states.values, pass.gradient(states).values, loss);
    compare(vectors.values(), gradients[0], loss);
  }

  @Test
  void theWholeNetwork() {
    Transformer network = new Transformer(new Shape(32, 16, 1, 1, 7, 9));
    network.parameters().forEach(parameter -> parameter.randomize(random));
    List<Example> examples =
        List.of(
            new Example(new int[] {2, 3, 6}, new int[] {8, 2}),
            new Example(new int[] {4}, new int[] {3, 3, 5}));
    float[][] gradients = network.zeros();
    network.learn(new Pass(), examples, dropout(), 0, gradients);
    for (Parameter parameter : network.parameters()) {
      compare(
          parameter.values(),
          gradients[parameter.index()],
          () -> {
            network.parameters().forEach(Parameter::changed);
            return network.learn(new Pass(), examples, dropout(), 0, network.zeros());
          });
    }
  }

  /** The loss is a fixed random weighting of the layer's output. */
  private void check(BiFunction<Pass, Matrix, Matrix> layer) {
    List<Parameter> all = parameters.all();
    all.forEach(parameter -> parameter.randomize(random));
    float[] input = numbers(rows.size() * WIDTH);
    float[] weighting = numbers(input.length);
    float[][] gradients =
        all.stream().map(each -> new float[each.values().length]).toArray(float[][]::new);
    Pass pass = new Pass();
    pass.startTraining(gradients, dropout());
    Matrix given = new Matrix(rows.size(), WIDTH, input);
    Matrix output = layer.apply(pass, given);
    System.arraycopy(weighting, 0, pass.gradient(output).values, 0, output.size());
    pass.runBackward();
    DoubleSupplier loss =
        () -> {
          Pass again = new Pass();
          again.startTraining(gradients, dropout());
          Matrix result = layer.apply(again, new Matrix(rows.size(), WIDTH, input));
          return dot(result.values, weighting, result.size());
        };
    compare(input, pass.gradient(given).values, loss);
    all.forEach(each -> compare(each.values(), gradients[each.index()], loss));
  }

  private void compare(float[] values, float[] gradient, DoubleSupplier loss) {
    float[] start = values.clone();
    float[] direction = numbers(values.length);
    double rise = 0;
    for (int sign : new int[] {1, -1}) {
      for (int i = 0; i < values.length; i++) {
        values[i] = start[i] + sign * STEP * direction[i];
      }
      rise += sign * loss.getAsDouble();
    }
    System.arraycopy(start, 0, values, 0, start.length);
    double length = Math.sqrt(dot(gradient, gradient, values.length));
    assertThat(dot(gradient, direction, values.length))
        .isCloseTo(rise / (2 * STEP), within(0.01 * length));
  }

  private static Dropout dropout() {
    return Dropout.of(0.25, WIDTH, new Random(2));
  }

  private float[] numbers(int count) {
    float[] numbers = new float[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = 2 * random.nextFloat() - 1;
    }
    return numbers;
  }

  private static double dot(float[] x, float[] y, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += (double) x[i] * y[i];
    }
    return sum;
  }
}
