package org.phraselab.runtime.internal.smt.tune;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.phraselab.api.InputException;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.SharedResult;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.decode.SystemPlan;
import org.phraselab.runtime.internal.smt.decode.Weights;
import org.phraselab.runtime.internal.smt.plan.StoredLines;
import org.phraselab.runtime.internal.smt.text.HeldOut;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

/** Tunes a system's weights with one seed, or keeps the starting ones if the tuner wants that. */
public final class TuneStep {
  private static final StoredLines WEIGHTS = new StoredLines("weights");
  private static final StoredLines CURVE = new StoredLines("curve");

  private final SystemPlan system;
  private final Weights start;
  private final Optional<Step> step;
  private final Optional<RescoringStep> rescoring;

  public TuneStep(SystemPlan system, TuningSetup tuning, Optional<NamedCorpus> devSet, long seed) {
    this.system = system;
    this.start = system.startingWeights().get();

    if (!system.graph().probe(tuning.tuner()).needsCandidates()) {
      step = Optional.empty();
      rescoring = Optional.empty();
      return;
    }
    NamedCorpus dev =
        devSet.orElseThrow(
            () ->
                new InputException(
                    "Tuning needs corpus.dev { source = ..., target = ... }. Add it, or keep the"
                        + " starting weights with tuner.type = none."));
    HeldOut heldOut = new HeldOut(system.text(), dev);
    step = Optional.of(plan(tuning, heldOut, seed));
    rescoring =
        system.setup().rescoring().rescorers().isEmpty()
            ? Optional.empty()
            : Optional.of(new RescoringStep(system, forSearch(), tuning, heldOut, seed));
  }

  private Step plan(TuningSetup tuning, HeldOut dev, long seed) {
    PlannedBlock<Tuner> tuner = system.plan(tuning.tuner());
    PlannedBlock<TuningSettings> loop = system.plan(tuning.loop());
    PlannedBlock<SearchStrategy> search = system.plan(tuning.search().strategy());
    Input<UnaryOperator<SearchStrategy>> limiting = system.distortion().of(tuning.search());
    Map<String, Object> narrowed =
        tuning.narrowed() ? search.probe().settingsForTuning() : Map.of();

    Recipe recipe =
        system
            .graph()
            .step("tune", "")
            .reading(system.text().processor())
            .reading(system.model())
            .reading(limiting)
            .using(tuner)
            .using(loop)
            .using(search, narrowed.keySet().toArray(String[]::new))
            .with("search for tuning", new TreeMap<>(narrowed));
    dev.addTo(dev.addTo(recipe, Side.SOURCE), Side.TARGET);
    SharedResult<Iteration> firstPass =
        recipe
            .reading(system.startingWeights())
            .with("held", system.held())
            .with("narrowed", tuning.narrowed())
            .share(Iteration.class);
    Services services = system.graph().services();
    return recipe
        .with("seed", seed)
        .build(
            folders -> {
              TextProcessor text = system.text().processor().open();
              HeldOutText raw = dev.read();
              TuningTask task =
                  new TuningTask(
                      system.model().open(),
                      limiting
                          .open()
                          .apply(tuning.narrowed() ? search.create().forTuning() : search.create()),
                      start,
                      system.held(),
                      TuningTask.DevSentence.readAll(dev, raw, text),
                      seed,
                      text);
              TuningResult result =
                  new TuningLoop(
                          tuner.create(),
                          loop.create().forCorpus(raw.referenceLines()),
                          services.workers(),
                          services.progress())
                      .run(task, folders.checkpoint(), firstPass::get);
              WEIGHTS.writeNamed(folders.output(), system.byName(result.weights()));
              CURVE.writeRows(
                  folders.output(),
                  result.curve().stream()
                      .map(at -> new double[] {at.iteration(), at.score()})
                      .toList());
            });
  }

  /** The last step of tuning. */
  public Optional<Step> step() {
    return rescoring.map(RescoringStep::step).or(() -> step);
  }

  /** The final weights. */
  public Input<Weights> weights() {
    return rescoring
        .map(RescoringStep::weights)
        .orElseGet(() -> system.withGivenRescoring(forSearch()));
  }

  private Input<Weights> forSearch() {
    return step.isEmpty()
        ? system.startingWeights()
        : new Input<>(recipe -> recipe.after(step.get()), this::tuned);
  }

  private Weights tuned() throws IOException {
    Map<String, Double> named = WEIGHTS.readNamed(system.graph().folder(step.get()));
    int dense = start.dense().length;
    double[] values =
        named.values().stream().limit(dense).mapToDouble(Double::doubleValue).toArray();
    named.keySet().removeAll(named.keySet().stream().limit(dense).collect(Collectors.toSet()));
    return new Weights(values, named);
  }

  /** The iteration and the dev score of each round. */
  public List<double[]> curve() throws IOException {
    if (step.isEmpty()) {
      return List.of();
    }
    return CURVE.readRows(system.graph().folder(step.get()));
  }
}
