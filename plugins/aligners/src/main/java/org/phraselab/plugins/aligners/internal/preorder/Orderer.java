package org.phraselab.plugins.aligners.internal.preorder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.text.Rewriter;

/** A trained preorderer. Threads share it. */
final class Orderer implements Rewriter.Model {
  /** A longer line is ordered in parts of this many tokens, so that its time stays linear. */
  private static final int MAX_TOKENS = 128;

  private static final String KIND = "preorder";
  private static final int VERSION = 1;

  private final WordViews views;
  private final float[] weights;

  Orderer(WordViews views, float[] weights) {
    this.views = views;
    this.weights = weights;
  }

  static Orderer open(Path path) throws IOException {
    ArrayFile file = ArrayFile.open(path, KIND, VERSION);
    MappedArray stored = file.array("weights");
    float[] weights = new float[(int) (stored.bytes() / Float.BYTES)];
    if (Integer.bitCount(weights.length / Bracketing.ROLES) != 1) {
      throw file.damaged("it has a wrong number of weights");
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = stored.getFloat(i);
    }
    return new Orderer(WordViews.read(file), weights);
  }

  void write(Path path) throws IOException {
    try (ArrayFile.Writer file = ArrayFile.create(path, KIND, VERSION)) {
      file.put("weights", weights);
      views.write(file);
      file.finish();
    }
  }

  @Override
  public Sentence rewrite(Sentence sentence) {
    Sentence.Edit edit = sentence.edit();
    Arrays.stream(order(sentence)).forEach(edit::keep);
    return edit.build();
  }

  /** The tokens' old positions in their new order. */
  int[] order(Sentence sentence) {
    List<int[]> all = views.of(sentence);
    int[] order = new int[sentence.size()];
    for (int done = 0; done < order.length; done += MAX_TOKENS) {
      int start = done;
      int end = Math.min(order.length, start + MAX_TOKENS);
      List<int[]> part = all.stream().map(view -> Arrays.copyOfRange(view, start, end)).toList();
      float[] scores = new SpanFeatures(part, weights.length / Bracketing.ROLES).score(weights);
      int[] inner = new Bracketing(scores, end - start).order();
      for (int i = 0; i < inner.length; i++) {
        order[start + i] = start + inner[i];
      }
    }
    return order;
  }
}
