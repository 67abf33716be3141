package org.phraselab.plugins.symmetrizers.internal.supervised;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;

/**
 * The order of the network's inputs: a link's features, its source word's, its target word's, an
 * indicator for each word that the gold lines have more than once, and indicators for pairs of
 * words, by their hash.
 */
final class Inputs {
  static final int SOURCE_WORD = Candidates.FEATURES;
  static final int TARGET_WORD = SOURCE_WORD + Words.FEATURES;
  static final int NUMBERS = TARGET_WORD + Words.FEATURES;
  private static final int PAIRS = 1 << 13;

  // The ids of the words that have an indicator, sorted.
  private final int[] sources;
  private final int[] targets;

  private Inputs(int[] sources, int[] targets) {
    this.sources = sources;
    this.targets = targets;
  }

  static Inputs of(List<LinkEvidence> goldPairs) {
    return new Inputs(
        repeatedWords(goldPairs, LinkEvidence::source),
        repeatedWords(goldPairs, LinkEvidence::target));
  }

  static Inputs read(ArrayFile file) {
    return new Inputs(ints(file.array("source-indicators")), ints(file.array("target-indicators")));
  }

  void write(ArrayFile.Writer file) throws IOException {
    file.put("source-indicators", sources);
    file.put("target-indicators", targets);
  }

  int size() {
    return NUMBERS + sources.length + targets.length + PAIRS;
  }

  /** The indicator of a source word, or -1. */
  int ofSource(int id) {
    int index = Arrays.binarySearch(sources, id);
    return index < 0 ? -1 : NUMBERS + index;
  }

  /** The indicator of a target word, or -1. */
  int ofTarget(int id) {
    int index = Arrays.binarySearch(targets, id);
    return index < 0 ? -1 : NUMBERS + sources.length + index;
  }

  /** The indicator of a pair of words, or -1. */
  int ofPair(int source, int target) {
    if (source < 0 || target < 0) {
      return -1;
    }
    return size()
        - PAIRS
        + ((int) HashCommon.murmurHash3((long) source << 32 | target) & (PAIRS - 1));
  }

  /** All inputs of one link. */
  Network.Example example(Candidates pair, int s, int t, boolean truth) {
    float[] numbers = new float[NUMBERS];
    pair.describe(s, t, numbers);
    System.arraycopy(pair.source().features(s), 0, numbers, SOURCE_WORD, Words.FEATURES);
    System.arraycopy(pair.target().features(t), 0, numbers, TARGET_WORD, Words.FEATURES);
    int source = pair.source().id(s);
    int target = pair.target().id(t);
    int[] indicators = {ofSource(source), ofTarget(target), ofPair(source, target)};
    return new Network.Example(numbers, indicators, truth);
  }

  private static int[] repeatedWords(
      List<LinkEvidence> pairs, Function<LinkEvidence, Phrase> side) {
    BitSet seen = new BitSet();
    BitSet repeated = new BitSet();
    for (LinkEvidence pair : pairs) {
      Phrase sentence = side.apply(pair);
      for (int position = 0; position < sentence.size(); position++) {
        (seen.get(sentence.id(position)) ? repeated : seen).set(sentence.id(position));
      }
    }
    return repeated.stream().toArray();
  }

  private static int[] ints(MappedArray array) {
    int[] values = new int[(int) (array.bytes() / Integer.BYTES)];
    array.getInts(0, values, 0, values.length);
    return values;
  }
}
