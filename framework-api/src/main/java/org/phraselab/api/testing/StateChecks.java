package org.phraselab.api.testing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.phraselab.api.Workers;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.testing.FeatureChecks.Ready;

/**
 * The checks of a feature's state. What a translation truly scores is what a new scorer gives it,
 * step by step. The search instead shares one scorer among all hypotheses, and merges some.
 */
final class StateChecks {
  private StateChecks() {}

  /** Hypotheses that agree in this are merged, and must then score these steps alike. */
  private record Merge(int covered, int end, long state, List<SampleStep> rest) {}

  private record History(List<SampleStep> steps, List<Scores> laterScores) {}

  static List<Check> of(Trial.Maker<Ready> maker) {
    return List.of(
        new Check(
            "merges only hypotheses that later score alike",
            () -> onEachSentence(maker, StateChecks::checkMerges)),
        new Check(
            "scores steps in any order", () -> onEachSentence(maker, StateChecks::checkOrder)));
  }

  /** Whole translations: all those of the short sentences, and one of each longer. */
  static List<Probe<Ready>> probes() {
    List<Probe<Ready>> probes = new ArrayList<>();
    List<SampleSentence> shortOnes = SampleSentence.shortOnes();
    for (SampleSentence sentence : shortOnes) {
      sentence.derivations().forEach(steps -> probes.add(probe(sentence, steps)));
    }
    SampleSentence.all().forEach(sentence -> probes.add(probe(sentence, sentence.wordByWord())));
    return probes;
  }

  private static Probe<Ready> probe(SampleSentence sentence, List<SampleStep> steps) {
    return new Probe<>(sentence.with(steps), ready -> trueScores(ready, sentence, steps));
  }

  private static void onEachSentence(
      Trial.Maker<Ready> maker, BiConsumer<Ready, SampleSentence> check) throws IOException {
    Ready ready = maker.make(Workers.of(1));
    SampleSentence.shortOnes().forEach(sentence -> check.accept(ready, sentence));
  }

  private static void checkMerges(Ready ready, SampleSentence sentence) {
    List<List<SampleStep>> derivations = sentence.derivations();
    List<List<Scores>> truths =
        derivations.stream().map(steps -> trueScores(ready, sentence, steps)).toList();
    StatefulFeature.Scorer shared = scorer(ready, sentence);
    Map<Merge, History> seen = new HashMap<>();
    for (int number = 0; number < derivations.size(); number++) {
      List<SampleStep> steps = derivations.get(number);
      Walk walk = new Walk(ready, shared);
      for (int done = 1; done <= steps.size(); done++) {
        SampleStep last = steps.get(done - 1);
        walk.take(last);
        History history =
            new History(steps.subList(0, done), truths.get(number).subList(done, steps.size() + 1));
        Merge merge =
            new Merge(last.after(), last.end(), walk.state, steps.subList(done, steps.size()));
        History other = seen.putIfAbsent(merge, history);
        if (other != null && !other.laterScores().equals(history.laterScores())) {
          throw wrongMerge(sentence, merge, other, history);
        }
      }
    }
  }

  private static Violation wrongMerge(SampleSentence sentence, Merge merge, History a, History b) {
    return new Violation(
        """
        Two hypotheses have the state %s and are merged, but later score differently. Put all \
        that later scores depend on into the state, and none of it into the scorer's fields.
        Example: in '%s', before %s,
          %s goes on to score %s
          %s goes on to score %s"""
            .formatted(
                merge.state(),
                sentence.source(),
                merge.rest().isEmpty() ? "the end" : merge.rest() + " and the end",
                a.steps(),
                a.laterScores(),
                b.steps(),
                b.laterScores()));
  }

  /** Takes every hypothesis one step further in turn, as a beam search does. */
  private static void checkOrder(Ready ready, SampleSentence sentence) {
    List<List<SampleStep>> derivations = sentence.derivations();
    StatefulFeature.Scorer shared = scorer(ready, sentence);
    List<Walk> walks = derivations.stream().map(steps -> new Walk(ready, shared)).toList();
    for (int done = 0; done < sentence.source().size(); done++) {
      for (int number = 0; number < derivations.size(); number++) {
        if (done < derivations.get(number).size()) {
          walks.get(number).take(derivations.get(number).get(done));
        }
      }
    }
    List<List<Scores>> results = walks.stream().map(Walk::finish).toList();
    for (int number = 0; number < derivations.size(); number++) {
      List<Scores> truth = trueScores(ready, sentence, derivations.get(number));
      if (!truth.equals(results.get(number))) {
        throw new Violation(
            """
            A translation scores %s alone, but %s among other hypotheses. A step's scores must \
            depend only on the state and the step, not on what the scorer was asked before.
            Example: %s"""
                .formatted(truth, results.get(number), sentence.with(derivations.get(number))));
      }
    }
  }

  private static List<Scores> trueScores(
      Ready ready, SampleSentence sentence, List<SampleStep> steps) {
    Walk walk = new Walk(ready, scorer(ready, sentence));
    steps.forEach(walk::take);
    return walk.finish();
  }

  private static StatefulFeature.Scorer scorer(Ready ready, SampleSentence sentence) {
    return ((StatefulFeature) ready.feature())
        .forSentence(sentence.source(), SampleSentence.input(sentence.source()));
  }

  /** One hypothesis on its way, with the scores of each step so far. */
  private static final class Walk {
    private final Scores.Declared declared;
    private final StatefulFeature.Scorer scorer;
    private final List<Scores> scores = new ArrayList<>();
    private long state;

    Walk(Ready ready, StatefulFeature.Scorer scorer) {
      this.declared = ready.declared();
      this.scorer = scorer;
      this.state = scorer.start();
    }

    void take(SampleStep step) {
      Scores scored = declared.record(out -> state = scorer.extend(state, step, out));
      scored.checkBounds(declared, (lower, upper) -> scorer.bounds(step.option(), lower, upper));
      scores.add(scored);
    }

    List<Scores> finish() {
      Scores scored = declared.record(out -> scorer.finish(state, out));
      scored.checkBounds(declared, scorer::finishBounds);
      scores.add(scored);
      return scores;
    }
  }
}
