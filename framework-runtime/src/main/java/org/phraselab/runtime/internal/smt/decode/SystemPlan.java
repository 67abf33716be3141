package org.phraselab.runtime.internal.smt.decode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.decision.DecisionRule;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.options.OptionSource;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.engine.graph.StepFile;
import org.phraselab.runtime.internal.smt.align.AlignSteps;
import org.phraselab.runtime.internal.smt.score.FeatureSteps;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.ScoreColumn;
import org.phraselab.runtime.internal.smt.table.TableSetup;
import org.phraselab.runtime.internal.smt.table.TableSteps;
import org.phraselab.runtime.internal.smt.text.TextPreparation;
import org.phraselab.runtime.internal.smt.text.TextSteps;
import org.phraselab.runtime.internal.smt.text.TrainSteps;
import org.phraselab.runtime.internal.smt.text.TrainingText;

/** The steps that train one system, and the way to load it from their results. */
public final class SystemPlan {
  private final Graph graph;
  private final SystemSetup setup;
  private final TextSteps text;
  private final List<TableSteps> tables;
  private final List<FeatureSteps> features;
  private final PlannedBlock<SearchStrategy> search;
  private final DistortionLimit distortion;
  private final Input<UnaryOperator<SearchStrategy>> limiting;
  private final RescoringPlan rescoring;
  private final PlannedBlock<DecisionRule> decision;
  private DistortionLimit.@Nullable Finding finding;

  /** Plans it. Every mistake that needs no training to find is found here. */
  public SystemPlan(Graph graph, SystemSetup setup) {
    this.graph = graph;
    this.setup = setup;
    text = new TextSteps(graph, setup.text(), setup.train(), setup.dev(), this::alignForRewriter);
    tables = setup.tables().stream().map(this::planTable).toList();
    tables.forEach(TableSteps::step);
    features =
        setup.features().stream().map(each -> new FeatureSteps(graph, each, tables)).toList();
    search = plan(setup.search().strategy());
    distortion = new DistortionLimit(graph, tables.get(0));
    limiting = distortion.of(setup.search());
    rescoring = new RescoringPlan(setup.rescoring(), mainTable().training());
    decision = plan(setup.decision());
    givenWeights();
  }

  private Input<AlignedCorpus> alignForRewriter(TrainingText unfinished, String suffix) {
    TrainSteps training =
        new TrainSteps(graph, suffix, unfinished, SystemPlan::tooEarly, SystemPlan::tooEarly);
    return setup
        .tables()
        .get(0)
        .alignments()
        .get(0)
        .plan(new AlignSteps(graph, unfinished.pairs()), training, suffix);
  }

  private static <T> Input<T> tooEarly() {
    throw new InputException(
        "The aligner asks for a resource that learns from the aligner's own result.");
  }

  private TableSteps planTable(TableSetup table) {
    TextSteps own = table.corpus().map(other -> text.further(other, table.suffix())).orElse(text);
    return new TableSteps(graph, table, own);
  }

  /** The steps whose results the loaded system reads. */
  public List<Step> steps() {
    Stream<Step> files =
        setup.filesReadWhileTranslating().stream()
            .flatMap(file -> graph.snapshot().stepFile(file).stream())
            .map(StepFile::step);
    return Stream.concat(graph.inputsOf(this::addTo).stream(), files).distinct().toList();
  }

  /** The folder, in the result of one of the {@link #steps()}, that loading reads. */
  public Path neededPart(Step step, Path result) {
    return text.modelSteps().contains(step) ? TextPreparation.models(result) : result;
  }

  public SystemSetup setup() {
    return setup;
  }

  /** The weights by name: those of the config, else the given ones, else the features' own. */
  public Weights weights(Map<String, Double> otherwise) {
    Map<String, Double> named = new TreeMap<>(otherwise);
    named.putAll(givenWeights());
    List<Double> dense = new ArrayList<>();
    Map<String, Double> sparse = new TreeMap<>();
    for (FeatureSteps feature : features) {
      Feature declared = feature.declared();
      List<String> names = ModelFeature.scoreNames(feature.setup().name(), declared);
      for (int score = 0; score < names.size(); score++) {
        dense.add(named.getOrDefault(names.get(score), declared.initialWeight(score)));
      }
      String prefix = ModelFeature.sparsePrefix(feature.setup().name());
      named.keySet().stream()
          .filter(name -> name.startsWith(prefix))
          .forEach(name -> sparse.put(name, named.get(name)));
    }
    return new Weights(dense.stream().mapToDouble(Double::doubleValue).toArray(), sparse)
        .withRescoring(rescoring.weights(otherwise));
  }

  /** The reverse of {@link #weights}: dense ones in the model's order, then sparse ones. */
  public Map<String, Double> byName(Weights weights) {
    Map<String, Double> named = new LinkedHashMap<>();
    double[] dense = weights.dense();
    for (FeatureSteps feature : features) {
      ModelFeature.scoreNames(feature.setup().name(), feature.declared())
          .forEach(name -> named.put(name, dense[named.size()]));
    }
    named.putAll(weights.sparse());
    named.putAll(weights.rescoring());
    return named;
  }

  /** These weights of the search, with those that the config gives the rescorers. */
  public Input<Weights> withGivenRescoring(Input<Weights> first) {
    Map<String, Double> given = rescoring.weights(Map.of());
    return new Input<>(
        recipe -> {
          recipe.reading(first);
          given.forEach((name, weight) -> recipe.with(name, Double.doubleToLongBits(weight)));
        },
        () -> first.open().withRescoring(given));
  }

  /** The weights that the config starts the search from. */
  public Input<Weights> startingWeights() {
    Weights start = weights(Map.of()).withRescoring(Map.of());
    return new Input<>(
        recipe ->
            byName(start)
                .forEach((name, weight) -> recipe.with(name, Double.doubleToLongBits(weight))),
        () -> start);
  }

  private Map<String, Double> givenWeights() {
    Map<String, Double> given = new TreeMap<>();
    features.forEach(each -> given.putAll(each.setup().givenWeights(each.declared())));
    return given;
  }

  /** What tuning must leave as it is. */
  public Set<String> held() {
    Set<String> held = new TreeSet<>();
    features.forEach(each -> held.addAll(each.setup().held(each.declared())));
    return held;
  }

  /** The system with these weights, from raw text to raw text. */
  public Input<TranslationSystem> with(Input<Weights> weights) {
    return new Input<>(recipe -> addTo(recipe.reading(weights)), () -> load(weights.open()));
  }

  /** The same without the decision rule. */
  public Input<Rescoring> rescoring(Input<Weights> weights) {
    return new Input<>(
        recipe -> addPassesTo(recipe.reading(weights).with("n-best", setup.rescoring().nBest())),
        () -> loadPasses(weights.open()));
  }

  private void addTo(Recipe recipe) {
    addPassesTo(recipe);
    recipe.using(decision);
  }

  private void addPassesTo(Recipe recipe) {
    rescoring.addTo(
        recipe.reading(text.processor()).reading(model()).using(search).reading(limiting));
  }

  /** Loads the system, once its {@link #steps()} are computed. */
  public TranslationSystem load(Weights weights) throws IOException {
    Rescoring passes = loadPasses(weights);
    return new TranslationSystem(passes.text(), passes.decoder(), decision.create(), passes);
  }

  private Rescoring loadPasses(Weights weights) throws IOException {
    graph.provideStepFiles();
    return rescoring.load(
        text.processor().open(),
        new Decoder(loadModel(), weights, limiting.open().apply(search.create())));
  }

  /** The tables and features, without weights. */
  public Input<Model> model() {
    return new Input<>(this::addModelTo, this::loadModel);
  }

  private void addModelTo(Recipe recipe) {
    for (TableSteps table : tables) {
      recipe.with("table", table.setup().name()).reading(table.table());
      recipe.with("limit", table.limit()).with("backoff", table.setup().backoff());
    }
    for (FeatureSteps feature : features) {
      recipe.with("feature", feature.setup().name()).reading(feature.loaded());
      recipe.with("table", feature.setup().tableName().orElse("")).after(feature.columns());
    }
    if (hasOptionSources()) {
      recipe.reading(text.processor());
    }
    recipe.with("unknown words", Double.doubleToLongBits(setup.unknownWordWeight()));
  }

  private Model loadModel() throws IOException {
    List<ModelTable> loadedTables = new ArrayList<>();
    for (TableSteps table : tables) {
      String name = table.setup().name();
      Map<String, ScoreColumn> columns = new HashMap<>();
      for (FeatureSteps feature : features) {
        feature.openColumn(name).ifPresent(column -> columns.put(feature.setup().name(), column));
      }
      loadedTables.add(
          new ModelTable(
              name, table.table().open(), table.limit(), table.setup().backoff(), columns));
    }
    List<ModelFeature> loadedFeatures = new ArrayList<>();
    for (FeatureSteps feature : features) {
      loadedFeatures.add(feature.loaded().open());
    }
    return new Model(
        loadedTables,
        loadedFeatures,
        setup.unknownWordWeight(),
        hasOptionSources() ? text.processor().open()::targetTokens : Tokens::split);
  }

  private boolean hasOptionSources() {
    return features.stream().anyMatch(feature -> feature.declared() instanceof OptionSource);
  }

  /** The number of pairs in the tables, if all can list theirs. */
  public OptionalLong phrasePairs() throws IOException {
    long pairs = 0;
    for (TableSteps table : tables) {
      OptionalLong size = table.table().open().size();
      if (size.isEmpty()) {
        return size;
      }
      pairs += size.getAsLong();
    }
    return OptionalLong.of(pairs);
  }

  /** Plans the resources that a block asks for, which learn from the main table's data. */
  public <T> PlannedBlock<T> plan(CheckedBlock<T> block) {
    return mainTable().training().plan(block);
  }

  public DistortionLimit distortion() {
    return distortion;
  }

  /** How the distortion limit suits the training links. */
  public DistortionLimit.Finding judgeDistortion() throws IOException {
    if (finding == null) {
      finding = distortion.judge(setup.search(), search.probe());
    }
    return finding;
  }

  public TableSteps mainTable() {
    return tables.get(0);
  }

  public Graph graph() {
    return graph;
  }

  public TextSteps text() {
    return text;
  }

  public PlannedBlock<SearchStrategy> search() {
    return search;
  }
}
