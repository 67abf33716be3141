package org.phraselab.runtime.internal.smt.ready;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.PairScores;

/** The scores of a line of a Moses phrase table: Moses' four in its order, then any others. */
final class MosesColumns {
  private static final List<String> STANDARD =
      List.of("phi.backward", "lex.backward", "phi.forward", "lex.forward");

  private final List<ModelFeature> features;
  private final List<Column> columns = new ArrayList<>();

  private record Column(String name, int feature, int score) {
    int rank() {
      return STANDARD.contains(name) ? STANDARD.indexOf(name) : STANDARD.size();
    }
  }

  MosesColumns(List<ModelFeature> features) {
    this.features = features;
    for (int feature = 0; feature < features.size(); feature++) {
      List<String> names = features.get(feature).declared().scoreNames();
      for (int score = 0; score < names.size(); score++) {
        columns.add(
            new Column(features.get(feature).name() + "." + names.get(score), feature, score));
      }
    }
    columns.sort(Comparator.comparingInt(Column::rank));
  }

  List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** What gives the exponential of each score, for one thread. */
  Function<PhrasePair, double[]> newScorer() {
    List<PairScores> scorers = features.stream().map(PairScores::new).toList();
    return pair -> {
      scorers.forEach(scorer -> scorer.score(pair));
      double[] values = new double[columns.size()];
      for (int i = 0; i < values.length; i++) {
        Column column = columns.get(i);
        values[i] = StableMath.exp(scorers.get(column.feature()).get(column.score()));
      }
      return values;
    };
  }
}
