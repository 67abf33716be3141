package org.phraselab.runtime.internal.formats.moses.ini;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.search.SearchStrategy;

/**
 * The search settings of a {@code moses.ini}. Beam sizes that it leaves unsaid are our defaults.
 */
final class IniSearch {
  private static final int STACK = 0;
  private static final int CUBE_PRUNING = 1;
  private static final int BATCHED_STACK = 4;
  private static final int NO_LIMIT = -1;

  private IniSearch() {}

  /** The block {@code search}. */
  static Map<String, Object> search(IniSections ini) {
    Optional<Integer> popLimit = ini.integer("cube-pruning-pop-limit", 1, Integer.MAX_VALUE);
    Optional<Integer> stackSize = ini.integer("stack", 1, Integer.MAX_VALUE);
    boolean stack =
        ini.value("search-algorithm")
            .map(IniSearch::isStack)
            .orElse(stackSize.isPresent() && popLimit.isEmpty());
    Map<String, Object> search = new HashMap<>();
    search.put("type", stack ? "stack" : "cube-pruning");
    search.put(
        "distortion-limit",
        ini.integer("distortion-limit", NO_LIMIT, SearchStrategy.MAX_DISTORTION).orElse(NO_LIMIT));
    if (stack) {
      stackSize.ifPresent(size -> search.put("stack-size", size));
      ini.value("beam-threshold").ifPresent(line -> search.put("threshold", threshold(line)));
    } else {
      popLimit.ifPresent(limit -> search.put("pop-limit", limit));
    }
    return search;
  }

  /** The block {@code decision}. */
  static Map<String, Object> decision(IniSections ini) {
    return ini.isOn("minimum-bayes-risk")
        ? Map.of("type", "mbr", "candidates", ini.integer("mbr-size", 1, 10_000).orElse(200))
        : Map.of("type", "best");
  }

  private static boolean isStack(IniLine line) {
    int algorithm = line.integer(line.text(), 0, Byte.MAX_VALUE);
    if (algorithm != STACK && algorithm != CUBE_PRUNING && algorithm != BATCHED_STACK) {
      throw line.error("[search-algorithm] " + algorithm + Refusals.SYNTAX);
    }
    return algorithm != CUBE_PRUNING;
  }

  /** Moses gives a ratio of probabilities; 0 prunes nothing, there and here. */
  private static double threshold(IniLine line) {
    double ratio = line.real(line.text());
    if (ratio < 0 || ratio >= 1) {
      throw line.error("[beam-threshold] must be at least 0 and below 1.");
    }
    return ratio == 0 ? 0 : -StrictMath.log(ratio);
  }
}
