package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.lab.records.Run;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;
import org.phraselab.runtime.internal.smt.plan.Figure;
import org.phraselab.runtime.internal.smt.setup.TrialSetup;

/** The steps of one variant with one seed, and the way to read their results. */
public final class RunPlan {
  private final SystemPlan system;
  private final long seed;
  private final TuneStep tuned;
  private final Optional<CountStep> links;
  private final List<TestSteps> tests = new ArrayList<>();
  private final List<Step> steps;

  RunPlan(SystemPlan system, TrialSetup setup, long seed) {
    this.system = system;
    this.seed = seed;
    links = setup.gold().map(gold -> CountStep.links(system, gold));
    tuned = new TuneStep(system, setup, seed);
    setup
        .tests()
        .forEach(
            (name, test) ->
                tests.add(new TestSteps(system, setup, tuned, name, new HeldOut(system, test))));
    List<Step> wanted = new ArrayList<>(system.steps());
    links.ifPresent(count -> wanted.add(count.step()));
    tuned.step().ifPresent(wanted::add);
    tests.forEach(test -> wanted.addAll(test.steps()));
    steps = Step.withInputs(wanted);
  }

  public long seed() {
    return seed;
  }

  /** Every step, each after its inputs. */
  public List<Step> steps() {
    return steps;
  }

  /** The final weights by name. This and the methods below need the steps computed. */
  public Map<String, Double> weights() throws IOException {
    return system.byName(tuned.weights());
  }

  /** The dev score of each tuning iteration. */
  public List<Run.TuningPoint> curve() throws IOException {
    return tuned.curve();
  }

  /** The results that belong to no test set. */
  public Map<String, Double> figures() throws IOException {
    Map<String, Double> figures = new LinkedHashMap<>();
    if (links.isPresent()) {
      figures.putAll(links.get().figures());
    }
    system.phrasePairs().ifPresent(pairs -> figures.put(Figure.PHRASE_PAIRS, (double) pairs));
    return figures;
  }

  /** The translated and scored test sets. */
  public List<TestOutput> tests() throws IOException {
    List<TestOutput> outputs = new ArrayList<>();
    for (TestSteps test : tests) {
      outputs.add(test.output());
    }
    return outputs;
  }

  /** What a reader of the scores should know. */
  public List<String> notices() throws IOException {
    List<String> notices = new ArrayList<>();
    for (TestSteps test : tests) {
      test.notice().ifPresent(notices::add);
    }
    return notices;
  }
}
