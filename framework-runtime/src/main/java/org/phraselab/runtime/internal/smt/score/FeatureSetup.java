package org.phraselab.runtime.internal.smt.score;

import com.typesafe.config.ConfigObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.phraselab.api.InputException;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.options.OptionSource;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.smt.plan.SetupReader;

/**
 * The block of a feature, or of an option source, whose scores are weighted like a feature's.
 *
 * @param table the one table whose pairs it scores, and from whose corpus it learns
 * @param weights the starting weights: a number, a list, or a block by score name
 * @param without the scores that are held at weight 0
 */
public record FeatureSetup(
    String name,
    Configured<Feature> feature,
    Optional<Place> table,
    Optional<Place> weights,
    boolean tune,
    List<Place> without) {
  private static final List<String> OWN_KEYS = List.of("table", "weights", "tune", "without");

  /** The top-level keys whose blocks these are. */
  public static final List<String> GROUPS = List.of("features", "options");

  /** The features, then the option sources. */
  public static List<FeatureSetup> readAll(SetupReader reader, List<String> tables) {
    Block features = reader.top().block("features");
    Block options = reader.top().block("options");
    List<FeatureSetup> all = new ArrayList<>();
    for (String name : features.keys()) {
      FeatureSetup feature = read(reader, name, features.get(name), Feature.class, tables);
      if (feature.feature().is(OptionSource.class)) {
        throw features
            .get(name)
            .error("this is an option source. Move it to options." + name + ".");
      }
      all.add(feature);
    }
    for (String name : options.keys()) {
      if (features.keys().contains(name)) {
        throw options
            .get(name)
            .error("a feature has this name too, and weights go by name. Rename one of them.");
      }
      all.add(read(reader, name, options.get(name), OptionSource.class, tables));
    }
    return List.copyOf(all);
  }

  @SuppressWarnings("unchecked") // A configured extension only gives out instances.
  private static FeatureSetup read(
      SetupReader reader,
      String name,
      Place place,
      Class<? extends Feature> point,
      List<String> tables) {
    Block block = Block.ofExtension(place);
    Optional<Place> table = block.find("table");
    if (table.isPresent() && !tables.contains(table.get().text())) {
      throw Block.unknown(table.get(), "table", table.get().text(), tables);
    }
    return new FeatureSetup(
        SetupReader.checkName(name, block.place()),
        reader.extension((Class<Feature>) point, block, OWN_KEYS),
        table,
        block.find("weights"),
        block.flag("tune", true),
        block.list("without"));
  }

  /** Features that only score a table, whose blocks hold nothing but their settings. */
  public static List<FeatureSetup> readPlain(SetupReader reader) {
    Block features = reader.top().block("features");
    List<FeatureSetup> all = new ArrayList<>();
    for (String name : features.keys()) {
      Place place = features.get(name);
      Configured<Feature> feature = reader.extension(Feature.class, place);
      all.add(
          new FeatureSetup(
              SetupReader.checkName(name, place),
              feature,
              Optional.empty(),
              Optional.empty(),
              false,
              List.of()));
    }
    return all;
  }

  /**
   * Whether it has a training step. An option source has one only if it overrides {@code train}.
   */
  public boolean trains() {
    return feature.is(TrainedFeature.class)
        || (feature.is(OptionSource.class)
            && Arrays.stream(feature.extension().implementation().getMethods())
                .anyMatch(method -> method.getName().equals("train") && !method.isDefault()));
  }

  /** The name of the one table that it keeps to. */
  public Optional<String> tableName() {
    return table.map(Place::text);
  }

  /**
   * The weights that the config gives, by their names in the model.
   *
   * @param declared an instance of the feature, which names its scores
   */
  public Map<String, Double> givenWeights(Feature declared) {
    Map<String, Double> given = new TreeMap<>();
    if (weights.isPresent() && weights.get().value() instanceof ConfigObject) {
      Block named = new Block(weights.get());
      for (String score : named.keys()) {
        boolean sparse = declared.isSparse() && !declared.scoreNames().contains(score);
        String full =
            sparse
                ? ModelFeature.sparsePrefix(name) + score
                : denseName(declared, score, named.get(score));
        given.put(full, named.get(score).weight());
      }
    } else if (weights.isPresent()) {
      List<String> names = ModelFeature.scoreNames(name, declared);
      List<Place> values = weights.get().elements();
      if (values.size() != names.size()) {
        throw wrongCount(weights.get(), values.size(), declared.scoreNames());
      }
      for (int score = 0; score < names.size(); score++) {
        given.put(names.get(score), values.get(score).weight());
      }
    }
    removedScores(declared).forEach(score -> given.put(score, 0.0));
    return given;
  }

  /** What tuning must not change: scores by their names in the model, or the whole feature. */
  public List<String> held(Feature declared) {
    return tune ? removedScores(declared) : List.of(name);
  }

  private List<String> removedScores(Feature declared) {
    return without.stream().map(score -> denseName(declared, score.text(), score)).toList();
  }

  private String denseName(Feature declared, String score, Place place) {
    int index = declared.scoreNames().indexOf(score);
    if (index < 0) {
      throw Block.unknown(place, "score", score, declared.scoreNames());
    }
    return ModelFeature.scoreNames(name, declared).get(index);
  }

  private static InputException wrongCount(Place place, int given, List<String> scores) {
    return place.error(
        "expected one weight for each of the %s scores %s, but found %s.%s"
            .formatted(
                scores.size(),
                scores,
                given,
                given > scores.size() ? " A decimal is written with a point: 0.5." : ""));
  }
}
