package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.runtime.internal.smt.score.ModelFeature;

/**
 * A phrase pair as a decoder sees it before any sentence.
 *
 * @param table the name of the table that has it
 * @param scores the unweighted scores that depend on the pair alone, by name
 * @param estimate what the decoder ranks a phrase's translations by: those scores weighted, plus
 *     the estimates of the language model and the other stateful features
 */
public record TableEntry(
    String table, PhrasePair pair, Map<String, Double> scores, double estimate) {
  /**
   * Every table's translations of a phrase, the best first, without regard to the tables' limits.
   */
  public static List<TableEntry> of(Decoder decoder, List<String> words) {
    Model model = decoder.model();
    List<FeatureSink> sinks =
        IntStream.range(0, model.features().size())
            .mapToObj(
                feature -> new FeatureSink(new WeightedFeature(model, feature, decoder.weights())))
            .toList();
    List<TableEntry> entries = new ArrayList<>();
    for (ModelTable table : model.tables()) {
      Phrase source = table.sourcePhrase(words).orElse(null);
      if (source == null) {
        continue;
      }
      PhraseScoring scoring = new PhraseScoring(table, sinks);
      for (PhrasePair pair : table.table().lookup(source)) {
        ScoreVector scores = new ScoreVector(model.scoreNames().size());
        sinks.forEach(sink -> sink.recordInto(scores));
        double score = scoring.score(pair);
        sinks.forEach(sink -> sink.recordInto(null));
        entries.add(
            new TableEntry(
                table.name(),
                pair,
                named(scores, model, table),
                score + scoring.estimates(source).of(pair)));
      }
    }
    entries.sort(Comparator.comparingDouble(TableEntry::estimate).reversed());
    return entries;
  }

  private static Map<String, Double> named(ScoreVector scores, Model model, ModelTable table) {
    Map<String, Double> named = new LinkedHashMap<>();
    List<String> names = model.scoreNames();
    double[] dense = scores.dense();
    for (int number = 0; number < model.features().size(); number++) {
      ModelFeature feature = model.features().get(number);
      if (feature.scoring() instanceof PairFeature && feature.appliesTo(table.name())) {
        for (int score = model.offset(number); score < model.offset(number + 1); score++) {
          named.put(names.get(score), dense[score]);
        }
      }
    }
    named.putAll(scores.sparse());
    return named;
  }
}
