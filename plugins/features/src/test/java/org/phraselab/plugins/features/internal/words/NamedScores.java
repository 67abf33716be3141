package org.phraselab.plugins.features.internal.words;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.phraselab.api.feature.ScoreSink;

/** Collects scores by name; a dense one is named by its index. */
record NamedScores(Map<String, Double> scores) implements ScoreSink {
  static Map<String, Double> of(Consumer<ScoreSink> scoring) {
    NamedScores sink = new NamedScores(new TreeMap<>());
    scoring.accept(sink);
    return sink.scores();
  }

  @Override
  public void add(int score, double value) {
    add(String.valueOf(score), value);
  }

  @Override
  public void add(String name, double value) {
    scores.merge(name, value, Double::sum);
  }
}
