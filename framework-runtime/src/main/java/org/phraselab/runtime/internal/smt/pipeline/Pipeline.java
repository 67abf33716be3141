package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.engine.graph.StepFile;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.smt.decode.SystemPlan;
import org.phraselab.runtime.internal.smt.decode.SystemSetup;
import org.phraselab.runtime.internal.smt.evaluate.Counts;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;
import org.phraselab.runtime.internal.smt.evaluate.TestSteps;
import org.phraselab.runtime.internal.smt.plan.CountStep;
import org.phraselab.runtime.internal.smt.plan.Figure;
import org.phraselab.runtime.internal.smt.plan.LearnedFigures;
import org.phraselab.runtime.internal.smt.plan.SetupReader;
import org.phraselab.runtime.internal.smt.text.HeldOut;
import org.phraselab.runtime.internal.smt.tune.TuneStep;

/**
 * The standard pipeline: the graph that a config gives for one seed. It only describes the work and
 * reads the results.
 */
public final class Pipeline {
  private final SetupReader reader;
  private final long seed;
  private final TrialSetup trial;
  private final SystemPlan system;
  private final Optional<CountStep> links;
  private final TuneStep tuned;
  private final List<TestSteps> tests = new ArrayList<>();
  private final List<Step> steps;

  Pipeline(SetupReader reader, long seed) {
    this.reader = reader;
    this.seed = seed;
    Graph graph = reader.graph();
    SystemSetup setup = SystemSetup.read(reader);
    trial = TrialSetup.read(reader, setup);
    List<Step> own = reader.ownSteps().all();
    reader.probeAll();

    // prepare, filter, align, symmetrize and extract; then train and score for each feature
    system = new SystemPlan(graph, setup);
    List<Step> wanted = new ArrayList<>();
    links = trial.gold().map(gold -> Counts.links(graph, system.mainTable().aligned(0), gold));
    links.ifPresent(count -> wanted.add(count.step()));

    // tune
    tuned = new TuneStep(system, trial.tuning(), trial.dev(), seed);
    tuned.step().ifPresent(wanted::add);

    // decode and evaluate each test set
    for (Map.Entry<String, NamedCorpus> set : trial.tests().entrySet()) {
      HeldOut test = new HeldOut(system.text(), set.getValue());
      tests.add(new TestSteps(system, tuned.weights(), set.getKey(), test, trial.evaluation()));
    }
    tests.forEach(test -> wanted.addAll(test.steps()));

    // the config's own steps, wherever { step = NAME } has put them
    wanted.addAll(0, system.steps());
    wanted.addAll(own);
    steps = Step.withInputs(wanted);
    graph.stepFiles().forEach(StepFile::step);
  }

  public long seed() {
    return seed;
  }

  /** The config as it was read. */
  public SetupReader reader() {
    return reader;
  }

  public TrialSetup trial() {
    return trial;
  }

  public SystemPlan system() {
    return system;
  }

  /** Every step, each after its inputs. */
  public List<Step> steps() {
    return steps;
  }

  /** The final weights by name. This and the methods below need the steps computed. */
  public Map<String, Double> weights() throws IOException {
    return system.byName(tuned.weights().open());
  }

  /** The iteration and the dev score of each round of tuning. */
  public List<double[]> curve() throws IOException {
    return tuned.curve();
  }

  /** The results that belong to no test set. */
  public Map<String, Double> figures() throws IOException {
    reader.graph().provideStepFiles();
    Map<String, Double> figures = new LinkedHashMap<>();
    if (links.isPresent()) {
      figures.putAll(links.get().figures());
    }
    system.phrasePairs().ifPresent(pairs -> figures.put(Figure.PHRASE_PAIRS, (double) pairs));
    figures.putAll(system.judgeDistortion().figures());
    figures.putAll(learned().figures());
    return figures;
  }

  /** What the trainers noted. */
  public LearnedFigures learned() throws IOException {
    return LearnedFigures.of(reader.graph(), steps);
  }

  /** The translated and scored test sets. */
  public List<TestOutput> tests() throws IOException {
    reader.graph().provideStepFiles();
    List<TestOutput> outputs = new ArrayList<>();
    for (TestSteps test : tests) {
      outputs.add(test.output());
    }
    return outputs;
  }

  /** What a reader of the scores should know. */
  public List<String> notices() throws IOException {
    List<String> notices = new ArrayList<>();
    system.judgeDistortion().notice().ifPresent(notices::add);
    for (TestSteps test : tests) {
      test.notice().ifPresent(notices::add);
    }
    return notices;
  }
}
