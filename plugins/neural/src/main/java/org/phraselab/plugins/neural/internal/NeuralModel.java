package org.phraselab.plugins.neural.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.plugins.neural.internal.network.BeamSearch;
import org.phraselab.plugins.neural.internal.network.EncodedInput;
import org.phraselab.plugins.neural.internal.network.Pass;
import org.phraselab.plugins.neural.internal.network.Shape;
import org.phraselab.plugins.neural.internal.network.Transformer;
import org.phraselab.plugins.neural.internal.network.Transformer.Example;
import org.phraselab.plugins.neural.internal.training.FloatArrays;
import org.phraselab.plugins.neural.internal.training.Subwords;

/** A network with the subwords of both languages, so that it reads and writes words. */
record NeuralModel(Direction direction, Subwords source, Subwords target, Transformer network) {
  private static final String KIND = "encoder-decoder";
  private static final int VERSION = 1;
  private static final int BEAM = 4;

  /** A model whose weights are all zero. */
  static NeuralModel untrained(
      Direction direction, Subwords source, Subwords target, EncoderDecoder.Size size) {
    boolean backward = direction == Direction.TARGET_TO_SOURCE;
    Shape shape =
        new Shape(
            size.width(),
            size.hidden(),
            size.encoderLayers(),
            size.decoderLayers(),
            (backward ? target : source).size(),
            (backward ? source : target).size());
    return new NeuralModel(direction, source, target, new Transformer(shape));
  }

  static NeuralModel read(Path path, Direction direction, EncoderDecoder.Size size)
      throws IOException {
    ArrayFile file = ArrayFile.open(path, KIND, VERSION);
    NeuralModel model =
        untrained(direction, Subwords.read(file, "source"), Subwords.read(file, "target"), size);
    FloatArrays.read(file, "weights", model.network.weights());
    return model;
  }

  void write(Path path) throws IOException {
    try (ArrayFile.Writer file = ArrayFile.create(path, KIND, VERSION)) {
      FloatArrays.write(file, "weights", network.weights());
      source.write(file, "source");
      target.write(file, "target");
      file.finish();
    }
  }

  /**
   * The pairs that have two sides, neither of which is too long. Of a corpus with several times
   * more words than are needed, an even sample.
   */
  List<Example> examples(ParallelCorpus corpus, long wordsNeeded) {
    long step = Math.max(1, corpus.target().wordCount() / wordsNeeded);
    Cutter sources = new Cutter(source);
    Cutter targets = new Cutter(target);
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < corpus.size(); i += (int) step) {
      Example example =
          example(
              sources.cut(corpus.source().sentence(i).words()),
              targets.cut(corpus.target().sentence(i).words()));
      int input = example.input().length;
      int output = example.output().length;
      if (Math.min(input, output) > 0 && Math.max(input, output) < Transformer.LONGEST) {
        examples.add(example);
      }
    }
    return examples;
  }

  /** The natural log probability that the model gives to the source with each translation. */
  double[] score(Pass pass, List<String> sourceWords, List<List<String>> translations) {
    int[] sourcePieces = new Cutter(source).cut(sourceWords);
    Cutter targets = new Cutter(target);
    List<Example> examples =
        translations.stream().map(words -> example(sourcePieces, targets.cut(words))).toList();
    if (direction != Direction.TARGET_TO_SOURCE) {
      return new EncodedInput(network, pass, sourcePieces)
          .score(examples.stream().map(Example::output).toList());
    }
    return examples.stream()
        .mapToDouble(
            each -> new EncodedInput(network, pass, each.input()).score(List.of(each.output()))[0])
        .toArray();
  }

  /** The model's own translation. It must not be one from target to source. */
  List<String> translate(Pass pass, List<String> sourceWords) {
    int[] input = new Cutter(source).cut(sourceWords);
    int longest = Math.min(Transformer.LONGEST, 2 * input.length + 10);
    int[] output = BeamSearch.best(new EncodedInput(network, pass, input), BEAM, longest);
    return target.join(direction == Direction.RIGHT_TO_LEFT ? IntArrays.reverse(output) : output);
  }

  private Example example(int[] sourcePieces, int[] targetPieces) {
    return switch (direction) {
      case LEFT_TO_RIGHT -> new Example(sourcePieces, targetPieces);
      case RIGHT_TO_LEFT -> new Example(sourcePieces, IntArrays.reverse(targetPieces));
      case TARGET_TO_SOURCE -> new Example(targetPieces, sourcePieces);
    };
  }

  /** Cuts each distinct word only once. */
  private static final class Cutter {
    private final Subwords subwords;
    private final Map<String, int[]> known = new HashMap<>();

    Cutter(Subwords subwords) {
      this.subwords = subwords;
    }

    /** The pieces of a sentence, as far as the network can read them. */
    int[] cut(List<String> words) {
      IntArrayList pieces = new IntArrayList();
      words.forEach(
          word -> pieces.addElements(pieces.size(), known.computeIfAbsent(word, subwords::cut)));
      pieces.size(Math.min(pieces.size(), Transformer.LONGEST));
      return pieces.toIntArray();
    }
  }
}
