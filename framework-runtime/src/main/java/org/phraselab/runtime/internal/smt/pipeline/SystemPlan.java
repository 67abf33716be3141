package org.phraselab.runtime.internal.smt.pipeline;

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
import java.util.stream.Stream;
import org.phraselab.api.decision.DecisionRule;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.ModelTable;
import org.phraselab.runtime.internal.smt.decode.Weights;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.ScoreColumn;
import org.phraselab.runtime.internal.smt.setup.SystemSetup;
import org.phraselab.runtime.internal.smt.text.TextPreparation;

/** The steps that train one system, and the way to load it from their results. */
public final class SystemPlan {
  private final Planner planner;
  private final SystemSetup setup;
  private final TextSteps text;
  private final List<TableSteps> tables;
  private final List<FeatureSteps> features;
  private final Wired<SearchStrategy> search;
  private final Wired<DecisionRule> decision;
  private final List<Step> modelSteps;

  /** Plans it. Every mistake that needs no training to find is found here. */
  public SystemPlan(Planning planning, SystemSetup setup) {
    this.planner = new Planner(planning);
    this.setup = setup;
    text = new TextSteps(planner, setup);
    tables = setup.tables().stream().map(table -> new TableSteps(planner, table, text)).toList();
    List<Step> steps = new ArrayList<>(text.modelSteps());
    tables.forEach(table -> steps.addAll(table.steps()));
    features =
        setup.features().stream().map(each -> new FeatureSteps(planner, each, tables)).toList();
    features.forEach(feature -> steps.addAll(feature.steps()));
    modelSteps = steps.stream().distinct().toList();
    search = wire(setup.search());
    decision = wire(setup.decision());
    givenWeights();
  }

  /** The steps whose results the loaded system reads. */
  public List<Step> steps() {
    return Stream.of(modelSteps, search.resourceSteps(), decision.resourceSteps())
        .flatMap(List::stream)
        .distinct()
        .toList();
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
      Feature declared = feature.wired().probe();
      List<String> names = ModelFeature.scoreNames(feature.setup().name(), declared);
      for (int score = 0; score < names.size(); score++) {
        dense.add(named.getOrDefault(names.get(score), declared.initialWeight(score)));
      }
      String prefix = ModelFeature.sparsePrefix(feature.setup().name());
      named.keySet().stream()
          .filter(name -> name.startsWith(prefix))
          .forEach(name -> sparse.put(name, named.get(name)));
    }
    return new Weights(dense.stream().mapToDouble(Double::doubleValue).toArray(), sparse);
  }

  /** The reverse of {@link #weights}: dense ones in the model's order, then sparse ones. */
  Map<String, Double> byName(Weights weights) {
    Map<String, Double> named = new LinkedHashMap<>();
    double[] dense = weights.dense();
    for (FeatureSteps feature : features) {
      ModelFeature.scoreNames(feature.setup().name(), feature.wired().probe())
          .forEach(name -> named.put(name, dense[named.size()]));
    }
    named.putAll(weights.sparse());
    return named;
  }

  private Map<String, Double> givenWeights() {
    Map<String, Double> given = new TreeMap<>();
    features.forEach(each -> given.putAll(each.setup().givenWeights(each.wired().probe())));
    return given;
  }

  /** What tuning must leave as it is. */
  Set<String> held() {
    Set<String> held = new TreeSet<>();
    features.forEach(each -> held.addAll(each.setup().held(each.wired().probe())));
    return held;
  }

  /** Loads the system, once its {@link #steps()} are computed. */
  public TranslationSystem load(Weights weights) throws IOException {
    return new TranslationSystem(
        text.processor(), new Decoder(loadModel(), weights, search.create()), decision.create());
  }

  Model loadModel() throws IOException {
    List<ModelTable> loadedTables = new ArrayList<>();
    for (TableSteps table : tables) {
      String name = table.setup().name();
      Map<String, ScoreColumn> columns = new HashMap<>();
      for (FeatureSteps feature : features) {
        feature.openColumn(name).ifPresent(column -> columns.put(feature.setup().name(), column));
      }
      int limit = table.store().probe().limit();
      loadedTables.add(new ModelTable(name, table.open(), limit, table.setup().backoff(), columns));
    }
    List<ModelFeature> loadedFeatures = new ArrayList<>();
    for (FeatureSteps feature : features) {
      loadedFeatures.add(feature.load());
    }
    return new Model(loadedTables, loadedFeatures, setup.unknownWordWeight());
  }

  /** Starts a step that loads the model and the text processing. */
  Planner.Recipe stepOnModel(String verb, String object) {
    Planner.Recipe recipe = planner.step(verb, object).after(modelSteps).using(text.settings());
    for (TableSteps table : tables) {
      recipe.with("table", table.setup().name()).after(table.table());
      recipe.with("limit", table.store().probe().limit()).with("backoff", table.setup().backoff());
    }
    for (FeatureSteps feature : features) {
      recipe.with("feature", feature.setup().name()).using(feature.wired());
      recipe.with("table", feature.setup().tableName().orElse(""));
    }
    return recipe.with("unknown words", Double.doubleToLongBits(setup.unknownWordWeight()));
  }

  /** The number of pairs in the tables, if all can list theirs. */
  OptionalLong phrasePairs() throws IOException {
    long pairs = 0;
    for (TableSteps table : tables) {
      OptionalLong size = table.open().size();
      if (size.isEmpty()) {
        return size;
      }
      pairs += size.getAsLong();
    }
    return OptionalLong.of(pairs);
  }

  <T> Wired<T> wire(CheckedBlock<T> block) {
    return mainTable().training().wire(block);
  }

  TableSteps mainTable() {
    return tables.get(0);
  }

  Planner planner() {
    return planner;
  }

  TextSteps text() {
    return text;
  }

  Wired<SearchStrategy> search() {
    return search;
  }

  Wired<DecisionRule> decision() {
    return decision;
  }
}
