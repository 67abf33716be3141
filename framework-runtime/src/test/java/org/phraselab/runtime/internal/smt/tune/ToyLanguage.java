package org.phraselab.runtime.internal.smt.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.SmallModels;
import org.phraselab.runtime.internal.smt.decode.Weights;

/**
 * Words s0 to s5, each with a right translation r and two wrong ones, w and x. The table's score
 * (f0) prefers w; the features {@link #HINT} and {@link #WORDS} can correct it.
 */
final class ToyLanguage {
  static final PairFeature HINT =
      (pair, out) -> out.add(pair.target().word(0).startsWith("r") ? 1 : 0);
  static final Feature WORDS = new TargetWords();

  private static final int SIZE = 6;

  private ToyLanguage() {}

  /** A task whose further features are named f1, f2 and so on. */
  static TuningTask task(List<TuningTask.DevSentence> dev, Set<String> held, Feature... features) {
    List<String> lines = new ArrayList<>();
    for (int word = 0; word < SIZE; word++) {
      lines.add("s" + word + " = r" + word + " : " + (-2 - (word / 4.0)));
      lines.add("s" + word + " = w" + word + " : -1");
      lines.add("s" + word + " = x" + word + " : -4");
    }
    Model model =
        SmallModels.model(
            SmallModels.table("main", 0, false, lines.toArray(String[]::new)), features);
    Weights start = new Weights(model.scoreNames().stream().mapToDouble(name -> 0.1).toArray());
    return new TuningTask(model, SmallModels.exhaustive(0), start, held, dev, 1);
  }

  static List<TuningTask.DevSentence> dev(int sentences) {
    Random random = new Random(1);
    List<TuningTask.DevSentence> dev = new ArrayList<>();
    for (int sentence = 0; sentence < sentences; sentence++) {
      List<Integer> words = random.ints(5, 0, SIZE).boxed().toList();
      dev.add(
          new TuningTask.DevSentence(
              words.stream().map(word -> "s" + word).toList(),
              List.of(words.stream().map(word -> "r" + word).toList())));
    }
    return dev;
  }

  private static final class TargetWords implements PairFeature {
    @Override
    public boolean isSparse() {
      return true;
    }

    @Override
    public void score(PhrasePair pair, ScoreSink out) {
      out.add(pair.target().word(0), 1);
    }
  }
}
