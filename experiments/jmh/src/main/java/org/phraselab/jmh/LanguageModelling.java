package org.phraselab.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.lm.NgramModel;

/** Estimating a 5-gram model, and scoring the test set's words with it. */
public class LanguageModelling extends HotLoop {
  private static final int ORDER = 5;

  private LanguageModel estimator;
  private NgramModel model;
  private int[] words;

  @Override
  void prepare() throws IOException {
    estimator = create(LanguageModel.class, "type = kneser-ney");
    estimator.train(List.of(training.target()), ORDER, folder.resolve("queried"));
    model = estimator.open(folder.resolve("queried"));
    words =
        Tokens.split(String.join(" ", lines("test.en"))).stream()
            .mapToInt(model.vocabulary()::id)
            .toArray();
  }

  @Benchmark
  public void estimate() throws IOException {
    Path file = folder.resolve("estimated");
    estimator.train(List.of(training.target()), ORDER, file);
    Files.delete(file);
  }

  @Benchmark
  public double query() {
    double sum = 0;
    int state = model.start();
    for (int word : words) {
      long scored = model.score(state, word);
      sum += NgramModel.log10(scored);
      state = NgramModel.state(scored);
    }
    return sum;
  }
}
