package org.phraselab.plugins.aligners.internal.preorder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.text.Rewriter;

/** A trained preorderer. Threads share it. */
final class Orderer implements Rewriter.Model {
  /** A longer line is ordered in parts of this many tokens, so that its time stays linear. */
  static final int MAX_TOKENS = 128;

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
    List<int[]> parts =
        inParts(sentence, (scores, length) -> new Bracketing(scores, length).order());
    return IntStream.range(0, sentence.size())
        .map(
            place -> place - place % MAX_TOKENS + parts.get(place / MAX_TOKENS)[place % MAX_TOKENS])
        .toArray();
  }

  /** What a function makes of each part's table of scores and its length. */
  <T> List<T> inParts(Sentence sentence, BiFunction<float[], Integer, T> function) {
    List<int[]> all = views.of(sentence);
    List<T> results = new ArrayList<>();
    for (int done = 0; done < sentence.size(); done += MAX_TOKENS) {
      int start = done;
      int end = Math.min(sentence.size(), start + MAX_TOKENS);
      List<int[]> part = all.stream().map(view -> Arrays.copyOfRange(view, start, end)).toList();
      results.add(
          function.apply(
              new SpanFeatures(part, weights.length / Bracketing.ROLES).score(weights),
              end - start));
    }
    return results;
  }
}
