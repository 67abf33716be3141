package org.phraselab.runtime.internal.smt.score;

import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.Workers;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.table.PhraseTable;

/** One pair feature's scores for every pair of a table, mapped from a file. */
public final class ScoreColumn {
  private static final String KIND = "score-column";
  private static final int VERSION = 1;
  private static final int PAIRS_PER_TASK = 1 << 15;

  private final MappedArray scores;
  private final int width;

  private ScoreColumn(MappedArray scores, int width) {
    this.scores = scores;
    this.width = width;
  }

  /** Whether the feature's scores are worth a column, given a table that has a size. */
  public static boolean suits(ModelFeature feature) {
    return feature.scoring() instanceof PairFeature pairs
        && !pairs.isTrivial()
        && !feature.declared().isSparse();
  }

  /** Scores every pair of a table that has a size. */
  public static void write(ModelFeature feature, PhraseTable table, Path file, Workers workers)
      throws IOException {
    long pairs = table.size().orElseThrow();
    try (ArrayFile.Writer out = ArrayFile.create(file, KIND, VERSION)) {
      out.put("width", feature.declared().scoreNames().size());
      ArrayOutput scores = out.append("scores");
      workers.<int[]>inOrder(
          Math.toIntExact((pairs + PAIRS_PER_TASK - 1) / PAIRS_PER_TASK),
          (task, worker) -> {
            long start = (long) task * PAIRS_PER_TASK;
            return score(feature, table, start, Math.min(pairs, start + PAIRS_PER_TASK));
          },
          bits -> scores.addInts(bits, 0, bits.length));
      out.finish();
    }
  }

  public static ScoreColumn open(Path file) throws IOException {
    ArrayFile arrays = ArrayFile.open(file, KIND, VERSION);
    return new ScoreColumn(arrays.array("scores"), (int) arrays.number("width"));
  }

  /** The number of scores per pair. */
  public int width() {
    return width;
  }

  /** One score of the pair with this index. */
  public float get(long pair, int score) {
    return scores.getFloat(pair * width + score);
  }

  private static int[] score(ModelFeature feature, PhraseTable table, long start, long end) {
    PairScores scores = new PairScores(feature);
    int[] bits = new int[(int) (end - start) * scores.size()];
    table.forEach(
        start,
        end,
        pair -> {
          scores.score(pair);
          int first = (int) (pair.index() - start) * scores.size();
          for (int i = 0; i < scores.size(); i++) {
            bits[first + i] = Float.floatToRawIntBits(scores.get(i));
          }
        });
    return bits;
  }
}
