package org.phraselab.plugins.symmetrizers.internal.supervised;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.StableMath;

/**
 * A neural network with one hidden layer of rectified units and one logistic output. Each input has
 * a row of weights. The first inputs are numbers; the others are indicators, of which few are on.
 */
final class Network {
  private static final int UNITS = 32;
  private static final int EPOCHS = 30;
  private static final int MIN_STEPS = 20_000;
  private static final int MAX_STEPS = 2_000_000;
  private static final float RATE = 0.02f;
  private static final float DECAY = 0.001f;

  private final float[][] rows;
  private final float[] biases;
  // One weight for each unit, and last the output's bias.
  private final float[] output;

  /**
   * One input with the right answer.
   *
   * @param indicators the rows of those that are on, or -1
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Example(float[] numbers, int[] indicators, boolean truth) {}

  private Network(int inputs, int units) {
    rows = new float[inputs][units];
    biases = new float[units];
    output = new float[units + 1];
  }

  /** Minimizes the cross-entropy by stochastic gradient descent, with weight decay. */
  static Network fit(List<Example> examples, int inputs, long seed) {
    Network network = new Network(inputs, UNITS);
    if (examples.isEmpty()) {
      return network;
    }
    Random random = new Random(seed);
    for (int row = 0; row < examples.get(0).numbers().length; row++) {
      for (int unit = 0; unit < UNITS; unit++) {
        network.rows[row][unit] = (random.nextFloat() - 0.5f) * 0.3f;
      }
    }
    for (int unit = 0; unit < UNITS; unit++) {
      network.output[unit] = unit % 2 == 0 ? 0.5f : -0.5f;
    }
    int steps = (int) Math.max(MIN_STEPS, Math.min(MAX_STEPS, (long) EPOCHS * examples.size()));
    float[] sums = new float[UNITS];
    for (int step = 0; step < steps; step++) {
      float rate = RATE * (1 - (float) step / (float) steps);
      network.learn(examples.get(random.nextInt(examples.size())), rate, sums);
    }
    return network;
  }

  /** One network whose log odds are the mean of those of several fitted ones. */
  static Network mean(List<Network> parts) {
    Network whole = new Network(parts.get(0).rows.length, parts.size() * UNITS);
    for (int index = 0; index < parts.size(); index++) {
      Network part = parts.get(index);
      for (int row = 0; row < whole.rows.length; row++) {
        System.arraycopy(part.rows[row], 0, whole.rows[row], index * UNITS, UNITS);
      }
      System.arraycopy(part.biases, 0, whole.biases, index * UNITS, UNITS);
      for (int unit = 0; unit < UNITS; unit++) {
        whole.output[index * UNITS + unit] = part.output[unit] / (float) parts.size();
      }
      whole.output[whole.units()] += part.output[UNITS] / (float) parts.size();
    }
    return whole;
  }

  static Network read(ArrayFile file, int inputs) {
    int units = (int) (file.array("biases").bytes() / Float.BYTES);
    float[] weights = Floats.read(file, "weights", (long) inputs * units);
    Network network = new Network(inputs, units);
    for (int row = 0; row < inputs; row++) {
      System.arraycopy(weights, row * units, network.rows[row], 0, units);
    }
    System.arraycopy(Floats.read(file, "biases", units), 0, network.biases, 0, units);
    System.arraycopy(Floats.read(file, "output", units + 1L), 0, network.output, 0, units + 1);
    return network;
  }

  void write(ArrayFile.Writer file) throws IOException {
    try (ArrayOutput out = file.append("weights")) {
      for (float[] row : rows) {
        for (float weight : row) {
          out.addFloat(weight);
        }
      }
    }
    file.put("biases", biases);
    file.put("output", output);
  }

  int units() {
    return biases.length;
  }

  /**
   * Adds to each unit's sum what some numbers give, the first of which is the input {@code row}.
   */
  void add(float[] numbers, int row, float[] sums) {
    for (int at = 0; at < numbers.length; at++) {
      if (numbers[at] != 0) {
        addScaled(rows[row + at], numbers[at], sums);
      }
    }
  }

  /** Adds to each unit's sum what an indicator gives, unless that is -1. */
  void add(int indicator, float[] sums) {
    if (indicator >= 0) {
      addScaled(rows[indicator], 1, sums);
    }
  }

  /** The output for the units' sums, which it replaces by the units' values. */
  double probability(float[] sums) {
    for (int unit = 0; unit < biases.length; unit++) {
      float sum = sums[unit] + biases[unit];
      sums[unit] = (sum + Math.abs(sum)) * 0.5f;
    }
    float logOdds = output[biases.length];
    for (int unit = 0; unit < biases.length; unit++) {
      logOdds += output[unit] * sums[unit];
    }
    return 1 / (1 + StableMath.exp(-logOdds));
  }

  double probability(Example example, float[] sums) {
    Arrays.fill(sums, 0);
    add(example.numbers(), 0, sums);
    for (int indicator : example.indicators()) {
      add(indicator, sums);
    }
    return probability(sums);
  }

  private void learn(Example example, float rate, float[] units) {
    float error = rate * ((example.truth() ? 1 : 0) - (float) probability(example, units));
    float kept = 1 - rate * DECAY;
    output[UNITS] += error;
    for (int unit = 0; unit < UNITS; unit++) {
      float slope = units[unit] > 0 ? error * output[unit] : 0;
      output[unit] = kept * output[unit] + error * units[unit];
      units[unit] = slope;
    }
    addScaled(units, 1, biases);
    for (int row = 0; row < example.numbers().length; row++) {
      update(rows[row], kept, example.numbers()[row], units);
    }
    for (int indicator : example.indicators()) {
      if (indicator >= 0) {
        update(rows[indicator], kept, 1, units);
      }
    }
  }

  private static void update(float[] row, float kept, float input, float[] slopes) {
    for (int unit = 0; unit < row.length; unit++) {
      row[unit] = kept * row[unit] + input * slopes[unit];
    }
  }

  private static void addScaled(float[] row, float factor, float[] sums) {
    for (int unit = 0; unit < row.length; unit++) {
      sums[unit] += factor * row[unit];
    }
  }
}
