package org.phraselab.plugins.neural.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sentences laid out as the rows of a matrix, without padding. Each begins with {@link
 * Transformer#BOUNDARY}. A sentence may share the rows of its first tokens with the sentence before
 * it, so sorted sentences form a prefix tree.
 */
final class Rows {
  private final IntArrayList tokens = new IntArrayList();
  private final IntArrayList positions = new IntArrayList();
  private final List<Attention.Block> sentences = new ArrayList<>();

  /** Adds a sentence with rows of its own. */
  void add(int[] sentence) {
    add(sentence, new int[0]);
  }

  /** Adds a sentence that shares as many rows as it can with the last one. */
  void branch(int[] sentence) {
    add(sentence, sentences.isEmpty() ? new int[0] : path(sentences.size() - 1));
  }

  private void add(int[] sentence, int[] before) {
    int[] path = Arrays.copyOf(before, sentence.length + 1);
    int first = size();
    for (int position = 0; position < path.length; position++) {
      int token = position == 0 ? Transformer.BOUNDARY : sentence[position - 1];
      if (size() > first || position >= before.length || token(before[position]) != token) {
        path[position] = size();
        tokens.add(token);
        positions.add(position);
      }
    }
    sentences.add(new Attention.Block(first, size() - first, path));
  }

  int size() {
    return tokens.size();
  }

  int token(int row) {
    return tokens.getInt(row);
  }

  int position(int row) {
    return positions.getInt(row);
  }

  /** The rows of a sentence: its boundary, then its tokens. */
  int[] path(int sentence) {
    return sentences.get(sentence).keys();
  }

  /** For each sentence: the rows that it added attend to its whole path. */
  List<Attention.Block> sentences() {
    return sentences;
  }
}
