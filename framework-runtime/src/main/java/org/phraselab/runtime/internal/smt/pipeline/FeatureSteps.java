package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.ScoreColumn;
import org.phraselab.runtime.internal.smt.setup.FeatureSetup;

/** The steps of one feature: its training, and its column of scores beside each table. */
final class FeatureSteps {
  private static final String COLUMN = "scores.column";

  private final Planner planner;
  private final FeatureSetup setup;
  private final Wired<Feature> wired;
  private final Optional<TrainedModel<Feature>> trained;
  private final Map<String, Step> columns = new LinkedHashMap<>();

  /** Plans them. The main table is the first of the tables. */
  FeatureSteps(Planner planner, FeatureSetup setup, List<TableSteps> tables) {
    this.planner = planner;
    this.setup = setup;
    List<TableSteps> own =
        tables.stream()
            .filter(table -> setup.tableName().map(table.setup().name()::equals).orElse(true))
            .toList();
    TrainSteps training = own.get(0).training();
    wired = training.wire(setup.feature());
    trained =
        wired.probe() instanceof TrainedFeature
            ? Optional.of(training.train(setup.name(), wired))
            : Optional.empty();
    checkTable();
    if (mayWantColumn(wired.probe())) {
      own.forEach(table -> columns.put(table.setup().name(), column(table)));
    }
  }

  private void checkTable() {
    Class<?> kind = scoringClass(wired.probe());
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
    return planner
        .step("score", setup.name() + table.suffix())
        .using(wired)
        .after(trained.map(TrainedModel::step).stream().toList())
        .after(table.steps())
        .build(
            folders -> {
              ModelFeature feature = load();
              PhraseTable pairs = table.open();
              if (ScoreColumn.suits(feature) && pairs.size().isPresent()) {
                ScoreColumn.write(
                    feature, pairs, folders.output().resolve(COLUMN), planner.services().workers());
              }
            });
  }

  FeatureSetup setup() {
    return setup;
  }

  Wired<Feature> wired() {
    return wired;
  }

  /** The steps whose results the loaded feature may read. */
  List<Step> steps() {
    List<Step> own = trained.map(TrainedModel::steps).orElseGet(wired::resourceSteps);
    return Stream.concat(own.stream(), columns.values().stream()).toList();
  }

  ModelFeature load() throws IOException {
    Feature declared = wired.create();
    Feature scoring = trained.isPresent() ? (Feature) trained.get().load(declared) : declared;
    return new ModelFeature(setup.name(), declared, scoring, setup.tableName());
  }

  Optional<ScoreColumn> openColumn(String table) throws IOException {
    Step step = columns.get(table);
    if (step == null || !Files.exists(planner.folder(step).resolve(COLUMN))) {
      return Optional.empty();
    }
    return Optional.of(ScoreColumn.open(planner.folder(step).resolve(COLUMN)));
  }
}
