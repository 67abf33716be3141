package org.phraselab.api.testing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.phraselab.api.Workers;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.options.OptionSource;
import org.phraselab.api.table.PhrasePair;

/** The checks of all kinds of feature. */
final class FeatureChecks {
  private static final int CALLS_PER_THREAD = 20_000;
  private static final int STATEFUL_CALLS_PER_THREAD = 2_000;

  private FeatureChecks() {}

  /** The feature that scores, with what it, or the trained feature that loaded it, declares. */
  record Ready(Feature feature, Scores.Declared declared) {
    <F> Scores record(Class<F> kind, BiConsumer<F, ScoreSink> call) {
      return declared.record(out -> call.accept(kind.cast(feature), out));
    }
  }

  static List<Check> of(Subject subject) throws IOException {
    if (subject.is(OptionSource.class)) {
      return OptionChecks.of(subject);
    }
    if (!subject.is(Feature.class)) {
      return List.of();
    }
    Trial.Maker<Ready> maker = workers -> ready(subject, workers);
    Ready sample;
    try {
      sample = maker.make(Workers.of(1));
    } catch (IOException | RuntimeException e) {
      return List.of(new Check("is ready to score", () -> maker.make(Workers.of(1))));
    }
    boolean stateful = sample.feature() instanceof StatefulFeature;
    List<Probe<Ready>> probes = probes(sample.feature());
    int rounds = 1 + (stateful ? STATEFUL_CALLS_PER_THREAD : CALLS_PER_THREAD) / probes.size();
    List<Check> checks =
        new ArrayList<>(
            new Trial<>("gives only finite, declared scores", maker, probes, rounds).checks());
    if (stateful) {
      checks.addAll(StateChecks.of(maker));
    }
    return checks;
  }

  static void checkDeclarations(Feature feature, boolean mayHaveNone) {
    List<String> names = feature.scoreNames();
    if (Set.copyOf(names).size() < names.size()
        || (names.isEmpty() && !feature.isSparse() && !mayHaveNone)) {
      throw new Violation("scoreNames() is " + names + ". Give each score a name of its own.");
    }
    for (int score = 0; score < names.size(); score++) {
      if (!Double.isFinite(feature.initialWeight(score))) {
        throw new Violation("The initial weight of '" + names.get(score) + "' is not finite.");
      }
    }
  }

  private static Ready ready(Subject subject, Workers workers) throws IOException {
    Feature feature = subject.as(Feature.class).make(workers);
    /* A stateful feature may do nothing but reject. */
    checkDeclarations(feature, feature instanceof StatefulFeature);
    Feature scoring =
        feature instanceof TrainedFeature trained
            ? SampleData.train(trained, subject.newFolder())
            : feature;
    if (!(scoring instanceof PairFeature
        || scoring instanceof OptionFeature
        || scoring instanceof JumpFeature
        || scoring instanceof StatefulFeature)) {
      throw new Violation(
          "It scores nothing. It must be, or load as, a PairFeature, OptionFeature, JumpFeature or"
              + " StatefulFeature.");
    }
    return new Ready(scoring, Scores.Declared.by(feature));
  }

  private static List<Probe<Ready>> probes(Feature feature) {
    List<Probe<Ready>> probes = new ArrayList<>();
    for (PhrasePair pair : SampleData.TABLE.smallestFirst()) {
      if (feature instanceof PairFeature) {
        probes.add(
            new Probe<>(
                pair,
                r -> r.record(PairFeature.class, (f, out) -> f.score(pair, out)).unrejected()));
      }
      if (feature instanceof StatefulFeature) {
        probes.add(new Probe<>("the estimate of " + pair, ready -> estimate(ready, pair)));
      }
    }
    if (feature instanceof OptionFeature) {
      SampleSentence.all().forEach(sentence -> addOptions(sentence, probes));
    }
    if (feature instanceof JumpFeature) {
      SampleSentence.shortOnes().forEach(sentence -> addJumps(sentence, probes));
    }
    if (feature instanceof StatefulFeature) {
      probes.addAll(StateChecks.probes());
    }
    return probes;
  }

  private static Scores estimate(Ready ready, PhrasePair pair) {
    StatefulFeature feature = (StatefulFeature) ready.feature();
    Scores scores = ready.declared().record(out -> feature.estimate(pair, out)).unrejected();
    scores.checkBounds(
        ready.declared(), (lower, upper) -> feature.estimateBounds(pair.source(), lower, upper));
    return scores;
  }

  private static void addOptions(SampleSentence sentence, List<Probe<Ready>> probes) {
    for (TranslationOption option : sentence.options()) {
      probes.add(
          new Probe<>(
              sentence.with(option),
              ready -> ready.record(OptionFeature.class, (f, out) -> f.score(option, out))));
    }
  }

  private static void addJumps(SampleSentence sentence, List<Probe<Ready>> probes) {
    for (SampleStep step :
        sentence.derivations().stream().flatMap(List::stream).distinct().toList()) {
      String jump =
          "the jump from %s to [%s, %s)".formatted(step.previousEnd(), step.start(), step.end());
      probes.add(new Probe<>(sentence.with(jump), ready -> jump(ready, step)));
    }
  }

  private static List<Scores> jump(Ready ready, SampleStep step) {
    JumpFeature feature = (JumpFeature) ready.feature();
    Scores scores = ready.declared().record(out -> feature.score(step, out));
    scores.checkBounds(
        ready.declared(), (lower, upper) -> feature.bounds(step.sentenceLength(), lower, upper));
    return List.of(
        scores, ready.declared().record(out -> feature.estimateRest(step, out)).unrejected());
  }
}
