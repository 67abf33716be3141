package org.phraselab.runtime.internal.smt.score;

import java.util.List;
import java.util.Optional;
import org.phraselab.api.feature.Feature;

/**
 * One feature of a model.
 *
 * @param declared the extension, which names the scores
 * @param scoring what gives them: the extension itself, or what a trained feature loaded
 * @param table the one table whose pairs it scores, if not all
 */
public record ModelFeature(String name, Feature declared, Feature scoring, Optional<String> table) {
  /** An untrained feature of all tables. */
  public ModelFeature(String name, Feature feature) {
    this(name, feature, feature, Optional.empty());
  }

  /** A feature's dense scores: {@code NAME} if it has one, else {@code NAME.SCORE}. */
  public static List<String> scoreNames(String name, Feature feature) {
    List<String> scores = feature.scoreNames();
    return scores.size() == 1
        ? List.of(name)
        : scores.stream().map(score -> name + "." + score).toList();
  }

  /** What the names of a feature's sparse scores begin with, in weights and score vectors. */
  public static String sparsePrefix(String featureName) {
    return featureName + ":";
  }

  /** Whether the feature scores the pairs of this table. */
  public boolean appliesTo(String tableName) {
    return table.isEmpty() || table.get().equals(tableName);
  }
}
