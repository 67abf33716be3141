package org.phraselab.runtime.internal.smt.score;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.options.OptionSource;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.engine.graph.TrainedModel;
import org.phraselab.runtime.internal.smt.table.TableSteps;
import org.phraselab.runtime.internal.smt.text.TrainSteps;

/** The steps of one feature: its training, and its column of scores beside each table. */
public final class FeatureSteps {
  private static final String COLUMN = "scores.column";

  private final Graph graph;
  private final FeatureSetup setup;
  private final PlannedBlock<Feature> planned;
  private final Optional<TrainedModel<Feature>> trained;
  private final Map<String, Step> columns = new LinkedHashMap<>();

  /** Plans them. The main table is the first of the tables. */
  public FeatureSteps(Graph graph, FeatureSetup setup, List<TableSteps> tables) {
    this.graph = graph;
    this.setup = setup;
    List<TableSteps> own =
        tables.stream()
            .filter(table -> setup.tableName().map(table.setup().name()::equals).orElse(true))
            .toList();
    TrainSteps training = own.get(0).training();
    planned = training.plan(setup.feature());
    trained =
        setup.trains() ? Optional.of(training.train(setup.name(), planned)) : Optional.empty();
    checkTable();
    if (mayWantColumn(planned.probe())) {
      own.forEach(table -> columns.put(table.setup().name(), column(table)));
    }
  }

  private void checkTable() {
    Class<?> kind = scoringClass(planned.probe());
    if (setup.table().isPresent()
        && (JumpFeature.class.isAssignableFrom(kind)
            || StatefulFeature.class.isAssignableFrom(kind))) {
      throw setup
          .table()
          .get()
          .error("the feature scores across phrases, so it cannot keep to one table.");
    }
  }

  private static boolean mayWantColumn(Feature feature) {
    if (!(feature instanceof TrainedFeature)) {
      return ScoreColumn.suits(new ModelFeature("", feature));
    }
    Class<?> kind = scoringClass(feature);
    return !feature.isSparse()
        && (kind.equals(Feature.class) || PairFeature.class.isAssignableFrom(kind));
  }

  /** Before training, only the signature tells what a trained feature will load. */
  private static Class<?> scoringClass(Feature feature) {
    try {
      return feature instanceof TrainedFeature
          ? feature.getClass().getMethod("load", Path.class).getReturnType()
          : feature.getClass();
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("every trained feature can load", e);
    }
  }

  private Step column(TableSteps table) {
    return graph
        .step("score", setup.name() + table.setup().suffix())
        .reading(loaded())
        .reading(table.table())
        .build(
            folders -> {
              ModelFeature feature = load();
              PhraseTable pairs = table.table().open();
              if (ScoreColumn.suits(feature) && pairs.size().isPresent()) {
                ScoreColumn.write(
                    feature, pairs, folders.output().resolve(COLUMN), graph.services().workers());
              }
            });
  }

  public FeatureSetup setup() {
    return setup;
  }

  /** An instance that names the scores, and does no work. */
  public Feature declared() {
    return planned.probe();
  }

  /** The feature, ready to score. */
  public Input<ModelFeature> loaded() {
    return new Input<>(
        recipe -> recipe.using(planned).after(trained.map(TrainedModel::step).stream().toList()),
        this::load);
  }

  /** The steps that write its columns. */
  public List<Step> columns() {
    return List.copyOf(columns.values());
  }

  private ModelFeature load() throws IOException {
    Feature declared = planned.create();
    if (!declared.scoreNames().equals(declared().scoreNames())) {
      throw planned
          .block()
          .place()
          .error(
              "its scores depend on the result of a step, which is known only now. Run the command again.");
    }
    Object loaded = declared;
    if (trained.isPresent()) {
      loaded = trained.get().load(declared);
    } else if (declared instanceof OptionSource source) {
      loaded = source.load(graph.services().scratch().newFolder());
    }
    Feature scoring =
        declared instanceof OptionSource
            ? new OfferingFeature((OptionSource.Finder) loaded)
            : (Feature) loaded;
    return new ModelFeature(setup.name(), declared, scoring, setup.tableName());
  }

  public Optional<ScoreColumn> openColumn(String table) throws IOException {
    Step step = columns.get(table);
    if (step == null || !Files.exists(graph.folder(step).resolve(COLUMN))) {
      return Optional.empty();
    }
    return Optional.of(ScoreColumn.open(graph.folder(step).resolve(COLUMN)));
  }
}
