package org.phraselab.plugins.neural.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.plugins.neural.internal.math.Kernels;
import org.phraselab.plugins.neural.internal.network.Attention.Block;
import org.phraselab.plugins.neural.internal.network.Attention.Scope;

/**
 * P(output | input) by an encoder and a decoder of attention layers (Vaswani et al. 2017). Each
 * layer's input is normalized, and there are no biases. Threads may share it while none changes its
 * parameters.
 */
public final class Transformer {
  /** The token that begins and ends every sentence. */
  public static final int BOUNDARY = 0;

  /** The most tokens in a sentence. */
  public static final int LONGEST = 400;

  /** A sentence and its translation, without boundaries. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Example(int[] input, int[] output) {}

  private record EncoderLayer(Attention own, FeedForward feedForward) {}

  private record DecoderLayer(Attention own, Attention other, FeedForward feedForward) {}

  private final Shape shape;
  private final Embedding inputs;
  private final Embedding outputs;
  private final List<EncoderLayer> encoder = new ArrayList<>();
  private final List<DecoderLayer> decoder = new ArrayList<>();
  private final Softmax softmax;
  private final List<Parameter> parameters;

  /** A network whose weights are all zero. */
  public Transformer(Shape shape) {
    this.shape = shape;
    int width = shape.width();
    Parameters made = new Parameters();
    inputs = new Embedding(made.add(shape.inputs(), width, true));
    Parameter outputVectors = made.add(Kernels.padded(shape.outputs()), width, true);
    outputs = new Embedding(outputVectors);
    softmax = new Softmax(outputVectors);
    for (int layer = 0; layer < shape.encoderLayers(); layer++) {
      encoder.add(
          new EncoderLayer(
              new Attention(made, width, Scope.OWN_SENTENCE),
              new FeedForward(made, width, shape.hidden())));
    }
    for (int layer = 0; layer < shape.decoderLayers(); layer++) {
      decoder.add(
          new DecoderLayer(
              new Attention(made, width, Scope.EARLIER_TOKENS),
              new Attention(made, width, Scope.OTHER_SENTENCE),
              new FeedForward(made, width, shape.hidden())));
    }
    parameters = made.all();
  }

  public Shape shape() {
    return shape;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** The values of each parameter. */
  public float[][] weights() {
    return parameters.stream().map(Parameter::values).toArray(float[][]::new);
  }

  /** Arrays of zeros, one like each parameter. */
  public float[][] zeros() {
    return parameters.stream().map(each -> new float[each.values().length]).toArray(float[][]::new);
  }

  /**
   * Adds the gradient of the examples' summed cross-entropy to the arrays.
   *
   * @return the negative log probability of their outputs
   */
  public double learn(
      Pass pass, List<Example> examples, Dropout dropout, float smoothing, float[][] gradients) {
    pass.startTraining(gradients, dropout);
    Rows input = new Rows();
    Rows output = new Rows();
    for (Example example : examples) {
      input.add(example.input());
      output.add(example.output());
    }
    List<Block> across = new ArrayList<>();
    for (Block own : output.sentences()) {
      across.add(new Block(own.first(), own.rows(), input.path(across.size())));
    }
    int[] targets = new int[output.size()];
    for (int row = 0; row < targets.length; row++) {
      // The next sentence's first row has the boundary that ends this one.
      targets[row] = output.token((row + 1) % targets.length);
    }
    Matrix states = decode(pass, output, encode(pass, input), across);
    double loss = softmax.learn(pass, states, targets, smoothing);
    pass.runBackward();
    return loss;
  }

  Matrix encode(Pass pass, Rows input) {
    Matrix states = inputs.apply(pass, input);
    for (EncoderLayer layer : encoder) {
      states = Residual.around(pass, states, x -> layer.own().apply(pass, x, x, input.sentences()));
      states = Residual.around(pass, states, x -> layer.feedForward().apply(pass, x));
    }
    return Norm.apply(pass, states);
  }

  Matrix decode(Pass pass, Rows output, Matrix memory, List<Block> across) {
    Matrix states = outputs.apply(pass, output);
    for (DecoderLayer layer : decoder) {
      states =
          Residual.around(pass, states, x -> layer.own().apply(pass, x, x, output.sentences()));
      states = Residual.around(pass, states, x -> layer.other().apply(pass, x, memory, across));
      states = Residual.around(pass, states, x -> layer.feedForward().apply(pass, x));
    }
    return Norm.apply(pass, states);
  }

  Softmax softmax() {
    return softmax;
  }
}
