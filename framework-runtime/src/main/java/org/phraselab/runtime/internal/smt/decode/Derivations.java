package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.search.SearchProblem;

/** Reads translations off a finished search. They hold nothing of its reused arrays. */
final class Derivations {
  private final SentenceSearch search;
  private final SearchMemory bench;
  private final int denseScores;
  private final boolean withScores;
  private final Int2ObjectOpenHashMap<Segment> segments;
  private final Int2ObjectOpenHashMap<OptionParts> optionParts;

  /** What all segments of one option have in common. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record OptionParts(String[] words, @Nullable ScoreVector scores) {}

  Derivations(SentenceSearch search, SearchMemory bench, int denseScores, boolean withScores) {
    this.search = search;
    this.bench = bench;
    this.denseScores = denseScores;
    this.withScores = withScores;
    // Those who want scores mostly want long lists.
    segments = new Int2ObjectOpenHashMap<>(withScores ? 384 : 16);
    optionParts = new Int2ObjectOpenHashMap<>(withScores ? 192 : 16);
  }

  /** The best translations with distinct words. Only the first may be a rejected one. */
  List<Translation> best(int count, Prefix prefix) {
    List<Translation> translations = new ArrayList<>();
    for (int[] arcs : bench.paths.best(search.goal(), search.options(), count)) {
      Segment[] path = new Segment[arcs.length];
      int rejections = 0;
      for (int i = 0; i < arcs.length; i++) {
        Segment known = segments.get(arcs[i]);
        path[i] = known != null ? known : addSegment(arcs[i]);
        rejections += path[i].rejections();
      }
      if (rejections > 0 && !translations.isEmpty()) {
        break;
      }
      translations.add(new Translation(path, prefix, denseScores));
    }
    return translations;
  }

  private Segment addSegment(int arc) {
    int option = search.hypotheses().option(arc);
    OptionParts known = optionParts.get(option);
    OptionParts parts = known != null ? known : addParts(option);
    ScoreVector scores = null;
    if (parts.scores != null) {
      scores = new ScoreVector(denseScores);
      recordInto(scores);
      search.replay(arc);
      recordInto(null);
      scores.add(parts.scores);
    }
    double step = search.hypotheses().stepScore(arc);
    int rejections = search.rejections(step);
    double modelScore = rejections == 0 ? step : step - rejections * SearchProblem.REJECTED;
    Options options = search.options();
    Segment segment =
        new Segment(
            options.get(option).start(),
            options.choice(option),
            parts.words,
            modelScore,
            rejections,
            scores);
    segments.put(arc, segment);
    return segment;
  }

  private OptionParts addParts(int option) {
    Phrase target = search.options().get(option).target();
    String[] words = new String[target.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = target.word(i);
    }
    ScoreVector scores = null;
    if (withScores) {
      scores = new ScoreVector(denseScores);
      recordInto(scores);
      bench.finder.replay(search.options(), option);
      recordInto(null);
    }
    OptionParts parts = new OptionParts(words, scores);
    optionParts.put(option, parts);
    return parts;
  }

  private void recordInto(@Nullable ScoreVector scores) {
    for (int i = 0; i < bench.sinks.size(); i++) {
      bench.sinks.get(i).recordInto(scores);
    }
  }
}
