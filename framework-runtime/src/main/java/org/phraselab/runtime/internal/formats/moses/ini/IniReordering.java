package org.phraselab.runtime.internal.formats.moses.ini;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A {@code LexicalReordering} feature, in the words of the feature {@code given-reordering}. */
record IniReordering(
    IniFeature feature,
    Path path,
    String evidence,
    String orientations,
    String direction,
    String conditionedOn) {

  /** Reads a type such as {@code wbe-msd-bidirectional-fe-allff}, whose parts have any order. */
  static IniReordering of(IniFeature feature) {
    feature.allowOnly("type", "path");
    String evidence = "word";
    String orientations = "";
    String direction = "backward";
    String conditionedOn = "both";
    for (String part : Splitter.on('-').split(feature.required("type"))) {
      switch (part) {
        case "wbe" -> evidence = "word";
        case "phrase" -> evidence = "phrase";
        case "hier" -> evidence = "hierarchical";
        case "msd", "mslr", "monotonicity" -> orientations = part;
        case "backward", "unidirectional" -> direction = "backward";
        case "forward" -> direction = "forward";
        case "bidirectional" -> direction = "both";
        case "fe" -> conditionedOn = "both";
        case "f" -> conditionedOn = "source";
        case "allff" -> {}
        default ->
            throw feature.error(
                ("Phraselab cannot honour " + IniLine.quoted(part) + " in a reordering type.")
                    + " Use a table of the kind msd, mslr or monotonicity, with allff.");
      }
    }
    if (orientations.isEmpty()) {
      throw feature.error("the reordering type must say msd, mslr or monotonicity. Add one.");
    }
    Path path = IniPaths.find(feature.required("path"), feature.line());
    IniReordering reordering =
        new IniReordering(feature, path, evidence, orientations, direction, conditionedOn);
    int scores = reordering.scores();
    if (feature.integer("num-features", 0, Integer.MAX_VALUE).orElse(scores) != scores) {
      throw feature.error("this reordering type has " + scores + " scores. Mend num-features.");
    }
    return reordering;
  }

  int scores() {
    int classes = 2 + List.of("monotonicity", "msd", "mslr").indexOf(orientations);
    return direction.equals("both") ? 2 * classes : classes;
  }

  /** Its entry among the settings of a phrase table. */
  Map<String, Object> tableEntry() {
    return Map.of("path", path.toString(), "scores", scores(), "conditioned-on", conditionedOn);
  }

  /** The settings of its feature, given where its scores begin. */
  Map<String, Object> settings(int first) {
    return Map.of(
        "first", first, "evidence", evidence, "orientations", orientations, "direction", direction);
  }
}
