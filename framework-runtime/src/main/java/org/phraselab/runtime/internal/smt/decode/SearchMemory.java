package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.StatefulFeature;

/** All that one thread needs to decode, kept from sentence to sentence. */
final class SearchMemory {
  final List<FeatureSink> sinks;
  final FeatureSink[] jumps;
  final FeatureSink[] stateful;
  final OptionFinder finder;
  final Positions positions = new Positions();
  final Moves moves = new Moves();
  final Hypotheses hypotheses;
  final DistinctPaths paths;

  SearchMemory(
      Model model, List<WeightedFeature> features, Lookups lookups, List<TableChoices> tables) {
    sinks = features.stream().map(FeatureSink::new).toList();
    jumps = ofKind(JumpFeature.class);
    stateful = ofKind(StatefulFeature.class);
    finder = new OptionFinder(model, lookups, tables, sinks);
    hypotheses = new Hypotheses(stateful.length);
    paths = new DistinctPaths(hypotheses, model.targetVocabulary());
  }

  private FeatureSink[] ofKind(Class<?> kind) {
    return sinks.stream()
        .filter(sink -> kind.isInstance(sink.feature().feature.scoring()))
        .toArray(FeatureSink[]::new);
  }
}
