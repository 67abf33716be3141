package org.phraselab.runtime.internal.smt.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.smt.decode.DecodeStep;
import org.phraselab.runtime.internal.smt.decode.SystemPlan;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.phraselab.runtime.internal.smt.decode.Weights;
import org.phraselab.runtime.internal.smt.plan.CountStep;
import org.phraselab.runtime.internal.smt.text.HeldOut;

/** The steps of one test set in one run. */
public final class TestSteps {
  private final String name;
  private final HeldOut test;
  private final boolean recordModelScores;
  private final DecodeStep decoded;
  private final List<EvaluateStep> evaluations = new ArrayList<>();
  private final Optional<CountStep> overlap;
  private final Optional<CountStep> errors;
  private final Optional<CountStep> lists;

  public TestSteps(
      SystemPlan system, Input<Weights> weights, String name, HeldOut test, Evaluation setup) {
    Input<TranslationSystem> tuned = system.with(weights);
    this.name = name;
    this.test = test;
    recordModelScores = setup.recordModelScores();
    decoded = new DecodeStep(system.graph(), tuned, name, test);
    if (test.hasTarget()) {
      setup
          .metrics()
          .forEach(
              (label, metric) ->
                  evaluations.add(new EvaluateStep(system, name, test, decoded, label, metric)));
    }
    overlap =
        system.text().modelSteps().isEmpty() || !test.hasTarget()
            ? Optional.empty()
            : Optional.of(Counts.overlap(system.text(), name, test));
    errors =
        setup.countErrors() && test.hasTarget()
            ? Optional.of(Counts.errors(system.graph(), tuned, name, test))
            : Optional.empty();
    lists =
        setup.metrics().values().stream()
            .findFirst()
            .filter(metric -> setup.diagnoseRescoring() && test.hasTarget())
            .map(metric -> RescoringFigures.plan(system, weights, name, test, metric));
  }

  public List<Step> steps() {
    List<Step> steps = new ArrayList<>(List.of(decoded.step()));
    evaluations.forEach(evaluation -> steps.add(evaluation.step()));
    overlap.ifPresent(count -> steps.add(count.step()));
    errors.ifPresent(count -> steps.add(count.step()));
    lists.ifPresent(count -> steps.add(count.step()));
    return steps;
  }

  public TestOutput output() throws IOException {
    Map<String, Double> figures = new LinkedHashMap<>();
    if (recordModelScores) {
      figures.putAll(decoded.figures());
    }
    if (errors.isPresent()) {
      figures.putAll(errors.get().figures());
    }
    if (lists.isPresent()) {
      figures.putAll(lists.get().figures());
    }
    HeldOutText raw = test.read();
    List<TestOutput.Scored> metrics = new ArrayList<>();
    for (EvaluateStep evaluation : evaluations) {
      metrics.add(evaluation.result(raw));
    }
    return new TestOutput(
        name,
        raw.source(),
        raw.references(),
        decoded.translations(),
        decoded.segmentations(),
        metrics,
        figures);
  }

  public Optional<String> notice() throws IOException {
    long seen =
        overlap.isEmpty() ? 0 : overlap.get().figures().getOrDefault(Counts.SEEN, 0.0).longValue();
    return seen == 0
        ? Optional.empty()
        : Optional.of(
            "%s of the %s lines of the test set '%s' also %s in the training text, which flatters its scores."
                .formatted(
                    seen, decoded.translations().size(), name, seen == 1 ? "occurs" : "occur"));
  }
}
