package org.phraselab.runtime.internal.smt.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.api.corpus.Corpus;

/** Finds held-out sentences that the training text holds too, and which flatter a score. */
public final class TrainingOverlap {
  private TrainingOverlap() {}

  /** How many of the tokenized sentences, empty ones aside, occur in the corpus. */
  public static int count(Corpus training, List<List<String>> sentences) {
    Map<IntArrayList, Integer> wanted = new HashMap<>();
    for (List<String> sentence : sentences) {
      if (!sentence.isEmpty()) {
        int[] ids = sentence.stream().mapToInt(training.vocabulary()::id).toArray();
        wanted.merge(IntArrayList.wrap(ids), 1, Integer::sum);
      }
    }
    int count = 0;
    for (int sentence = 0; sentence < training.size(); sentence++) {
      Integer copies = wanted.remove(IntArrayList.wrap(training.ids(sentence)));
      count += copies == null ? 0 : copies;
    }
    return count;
  }
}
