package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;
import org.phraselab.runtime.internal.smt.setup.TrialSetup;

/** The steps of one test set in one run. */
final class TestSteps {
  private final String name;
  private final HeldOut test;
  private final boolean recordModelScores;
  private final DecodeStep decoded;
  private final List<EvaluateStep> evaluations = new ArrayList<>();
  private final Optional<CountStep> overlap;
  private final Optional<CountStep> errors;

  TestSteps(SystemPlan system, TrialSetup setup, TuneStep tuned, String name, HeldOut test) {
    this.name = name;
    this.test = test;
    recordModelScores = setup.recordModelScores();
    decoded = new DecodeStep(system, tuned, name, test);
    setup
        .metrics()
        .forEach(
            (label, metric) ->
                evaluations.add(new EvaluateStep(system, name, test, decoded, label, metric)));
    overlap =
        system.text().modelSteps().isEmpty()
            ? Optional.empty()
            : Optional.of(CountStep.overlap(system, name, test));
    errors =
        setup.countErrors()
            ? Optional.of(CountStep.errors(system, tuned, name, test))
            : Optional.empty();
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>(List.of(decoded.step()));
    evaluations.forEach(evaluation -> steps.add(evaluation.step()));
    overlap.ifPresent(count -> steps.add(count.step()));
    errors.ifPresent(count -> steps.add(count.step()));
    return steps;
  }

  TestOutput output() throws IOException {
    Map<String, Double> figures = new LinkedHashMap<>();
    if (recordModelScores) {
      figures.putAll(decoded.figures());
    }
    if (errors.isPresent()) {
      figures.putAll(errors.get().figures());
    }
    List<TestOutput.Scored> metrics = new ArrayList<>();
    for (EvaluateStep evaluation : evaluations) {
      metrics.add(evaluation.result());
    }
    HeldOutText raw = test.read();
    return new TestOutput(
        name,
        raw.source(),
        raw.references(),
        decoded.translations(),
        decoded.segmentations(),
        metrics,
        figures);
  }

  Optional<String> notice() throws IOException {
    long seen =
        overlap.isEmpty()
            ? 0
            : overlap.get().figures().getOrDefault(CountStep.SEEN, 0.0).longValue();
    return seen == 0
        ? Optional.empty()
        : Optional.of(
            "%s of the %s lines of the test set '%s' also %s in the training text, which flatters its scores."
                .formatted(
                    seen, decoded.translations().size(), name, seen == 1 ? "occurs" : "occur"));
  }
}
