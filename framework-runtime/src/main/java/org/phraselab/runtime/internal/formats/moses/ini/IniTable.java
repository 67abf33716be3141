package org.phraselab.runtime.internal.formats.moses.ini;

import java.nio.file.Path;
import java.util.Map;

/** A {@code PhraseDictionaryMemory} feature; a limit of 0 is none. */
record IniTable(IniFeature feature, Path path, int scores, int limit) {
  private static final int MAX_SCORES = 1000;
  private static final int DEFAULT_LIMIT = 20;

  static IniTable of(IniFeature feature) {
    feature.allowOnly("path", "table-limit", "cache-size");
    int scores = feature.line().integer(feature.required("num-features"), 1, MAX_SCORES);
    int limit = feature.integer("table-limit", 0, Integer.MAX_VALUE).orElse(DEFAULT_LIMIT);
    return new IniTable(
        feature, IniPaths.find(feature.required("path"), feature.line()), scores, limit);
  }

  /** Its entry among the settings of a phrase table. */
  Map<String, Object> tableEntry() {
    return Map.of("path", path.toString(), "scores", scores);
  }
}
