package org.phraselab.runtime.internal.lab.systems.moses;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phraselab.runtime.internal.formats.moses.MosesLabels;

/**
 * What Moses' tuning needs to know of the features: names that it reads, and what to leave alone.
 */
final class ExportedNames {
  static final String UNKNOWN_WORDS = "UnknownWordPenalty0";

  private final Config config;
  private final Map<String, String> renamed = new LinkedHashMap<>();

  ExportedNames(List<ExportedFeature> features, int tables, Config config) {
    this.config = config;
    Set<String> reserved = new HashSet<>(Set.of(UNKNOWN_WORDS));
    IntStream.range(0, tables).forEach(table -> reserved.add(ofTable(table)));
    List<String> names =
        features.stream().filter(f -> f.inMoses().isPresent()).map(ExportedFeature::name).toList();
    Set<String> taken = new HashSet<>(reserved);
    taken.addAll(names);
    for (String name : names) {
      if (!MosesLabels.isSafe(name) || reserved.contains(name)) {
        String safe = MosesLabels.safe(name, taken);
        taken.add(safe);
        renamed.put(name, safe);
      }
    }
  }

  static String ofTable(int number) {
    return "TranslationModel" + number;
  }

  String of(ExportedFeature feature) {
    return renamed.getOrDefault(feature.name(), feature.name());
  }

  /** One sentence for each feature that has another name in Moses. */
  List<String> changes() {
    List<String> changes = new ArrayList<>();
    renamed.forEach(
        (name, safe) ->
            changes.add(
                "The feature %s is called %s, since Moses' tuning tools would misread its name."
                    .formatted(name, safe)));
    return changes;
  }

  /**
   * What to add to the line that holds these features. Moses2 refuses {@code tuneable-components},
   * so a line of which only some scores are held gets a notice instead.
   */
  String tuneable(List<ExportedFeature> line, Consumer<String> notices) {
    if (!line.isEmpty() && line.stream().allMatch(this::isHeld)) {
      return " tuneable=false";
    }
    String held =
        line.stream()
            .filter(each -> isHeld(each) || config.hasPath(key(each, "without")))
            .map(ExportedFeature::name)
            .collect(Collectors.joining(", "));
    if (!held.isEmpty()) {
      notices.accept(
          ("Moses' tuning will change the weights of " + held + " that are held here, since")
              + " tuneable=false would hold all the scores of their line.");
    }
    return "";
  }

  private boolean isHeld(ExportedFeature feature) {
    return config.hasPath(key(feature, "tune")) && !config.getBoolean(key(feature, "tune"));
  }

  private static String key(ExportedFeature feature, String setting) {
    return ConfigUtil.joinPath("features", feature.name(), setting);
  }
}
