package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phraselab.api.InputException;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.lab.records.Run;
import org.phraselab.runtime.internal.smt.decode.Weights;
import org.phraselab.runtime.internal.smt.setup.TrialSetup;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.tune.TuningLoop;
import org.phraselab.runtime.internal.smt.tune.TuningResult;
import org.phraselab.runtime.internal.smt.tune.TuningSettings;
import org.phraselab.runtime.internal.smt.tune.TuningTask;

/** Tunes a system's weights with one seed, or keeps the starting ones if the tuner wants that. */
final class TuneStep {
  private static final StoredLines WEIGHTS = new StoredLines("weights");
  private static final StoredLines CURVE = new StoredLines("curve");

  private final SystemPlan system;
  private final Weights start;
  private final Optional<Step> step;

  TuneStep(SystemPlan system, TrialSetup setup, long seed) {
    this.system = system;
    this.start = system.weights(Map.of());
    TrialSetup.Tuning tuning = setup.tuning();
    if (!system.planner().planning().probe(tuning.tuner()).needsCandidates()) {
      step = Optional.empty();
      return;
    }
    NamedCorpus dev =
        setup
            .dev()
            .orElseThrow(
                () ->
                    new InputException(
                        "Tuning needs corpus.dev { source = ..., target = ... }. Add it, or keep the"
                            + " starting weights with tuner.type = none."));
    step = Optional.of(plan(tuning, new HeldOut(system, dev), seed));
  }

  private Step plan(TrialSetup.Tuning tuning, HeldOut dev, long seed) {
    Wired<Tuner> tuner = system.wire(tuning.tuner());
    Wired<TuningSettings> loop = system.wire(tuning.loop());
    Wired<SearchStrategy> search = system.wire(tuning.search());
    Planner.Recipe recipe = system.stepOnModel("tune", "").using(tuner).using(loop).using(search);
    dev.addTo(dev.addTo(recipe, Side.SOURCE), Side.TARGET);
    Services services = system.planner().services();
    return withStart(recipe)
        .with("held", system.held())
        .with("narrowed", tuning.narrowed())
        .with("seed", seed)
        .build(
            folders -> {
              TuningTask task =
                  new TuningTask(
                      system.loadModel(),
                      tuning.narrowed() ? search.create().forTuning() : search.create(),
                      start,
                      system.held(),
                      sentences(dev),
                      seed);
              TuningResult result =
                  new TuningLoop(
                          tuner.create(), loop.create(), services.workers(), services.progress())
                      .run(task, folders.checkpoint());
              WEIGHTS.writeNamed(folders.output(), system.byName(result.weights()));
              CURVE.writeRows(
                  folders.output(),
                  result.curve().stream()
                      .map(at -> new double[] {at.iteration(), at.score()})
                      .toList());
            });
  }

  private List<TuningTask.DevSentence> sentences(HeldOut dev) throws IOException {
    HeldOutText raw = dev.read();
    TextProcessor text = system.text().processor();
    IntFunction<TuningTask.DevSentence> sentence =
        line ->
            new TuningTask.DevSentence(
                text.sourceTokens(raw.source().get(line)),
                raw.references().stream().map(file -> text.targetTokens(file.get(line))).toList());
    return IntStream.range(0, raw.source().size()).mapToObj(sentence).toList();
  }

  private Planner.Recipe withStart(Planner.Recipe recipe) {
    system
        .byName(start)
        .forEach((name, weight) -> recipe.with(name, Double.doubleToLongBits(weight)));
    return recipe;
  }

  /** Makes a step depend on the final weights. */
  Planner.Recipe addTo(Planner.Recipe recipe) {
    return step.isPresent() ? recipe.after(step.get()) : withStart(recipe);
  }

  Optional<Step> step() {
    return step;
  }

  /** The final weights, once the step is computed. */
  Weights weights() throws IOException {
    if (step.isEmpty()) {
      return start;
    }
    Map<String, Double> named = WEIGHTS.readNamed(system.planner().folder(step.get()));
    int dense = start.dense().length;
    double[] values =
        named.values().stream().limit(dense).mapToDouble(Double::doubleValue).toArray();
    named.keySet().removeAll(named.keySet().stream().limit(dense).collect(Collectors.toSet()));
    return new Weights(values, named);
  }

  List<Run.TuningPoint> curve() throws IOException {
    if (step.isEmpty()) {
      return List.of();
    }
    return CURVE.readRows(system.planner().folder(step.get())).stream()
        .map(row -> new Run.TuningPoint((int) row[0], row[1]))
        .toList();
  }
}
