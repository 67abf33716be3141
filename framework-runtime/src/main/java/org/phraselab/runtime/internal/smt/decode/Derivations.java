package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.search.SearchProblem;

/** Reads translations off a finished search. They hold nothing of its reused arrays. */
final class Derivations {
  private final SentenceSearch search;
  private final SearchMemory bench;
  private final int denseScores;
  private final boolean withScores;
  private final Int2ObjectOpenHashMap<Segment> segments = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectOpenHashMap<ScoreVector> optionScores = new Int2ObjectOpenHashMap<>();

  Derivations(SentenceSearch search, SearchMemory bench, int denseScores, boolean withScores) {
    this.search = search;
    this.bench = bench;
    this.denseScores = denseScores;
    this.withScores = withScores;
  }

  /** The best translations with distinct words. Only the first may be a rejected one. */
  List<Translation> best(int count, Prefix prefix) {
    List<Translation> translations = new ArrayList<>();
    for (int[] arcs : bench.paths.best(search.goal(), search.options(), count)) {
      List<Segment> path = new ArrayList<>(arcs.length);
      List<Choice> choices = new ArrayList<>(arcs.length);
      int rejections = 0;
      for (int arc : arcs) {
        path.add(segments.computeIfAbsent(arc, this::segment));
        choices.add(search.options().choice(search.hypotheses().option(arc)));
        rejections += search.rejections(search.hypotheses().stepScore(arc));
      }
      if (rejections > 0 && !translations.isEmpty()) {
        break;
      }
      translations.add(new Translation(path, choices, prefix, denseScores));
    }
    return translations;
  }

  private Segment segment(int arc) {
    int number = search.hypotheses().option(arc);
    TranslationOption option = search.options().get(number);
    ScoreVector scores = null;
    if (withScores) {
      scores = record(() -> search.replay(arc));
      scores.add(optionScores.computeIfAbsent(number, this::scoresOfOption));
    }
    double step = search.hypotheses().stepScore(arc);
    int rejections = search.rejections(step);
    double modelScore = rejections == 0 ? step : step - rejections * SearchProblem.REJECTED;
    return new Segment(option.start(), option.end(), option.pair(), modelScore, scores);
  }

  private ScoreVector scoresOfOption(int option) {
    return record(() -> bench.finder.replay(search.options(), option));
  }

  private ScoreVector record(Runnable scoring) {
    ScoreVector scores = new ScoreVector(denseScores);
    bench.sinks.forEach(sink -> sink.recordInto(scores));
    scoring.run();
    bench.sinks.forEach(sink -> sink.recordInto(null));
    return scores;
  }
}
