package org.phraselab.runtime.internal.smt.decode;

import java.util.List;

/** All that one thread needs to decode, kept from sentence to sentence. */
final class SearchMemory {
  final List<FeatureSink> sinks;
  final OptionFinder finder;
  final Positions positions = new Positions();
  final Moves moves = new Moves();
  final Hypotheses hypotheses;
  final DistinctPaths paths;

  SearchMemory(Model model, List<WeightedFeature> features, List<TableChoices> tables) {
    sinks = features.stream().map(FeatureSink::new).toList();
    finder = new OptionFinder(model, tables, sinks);
    hypotheses = new Hypotheses(StepScoring.stateCount(sinks));
    paths = new DistinctPaths(hypotheses);
  }
}
