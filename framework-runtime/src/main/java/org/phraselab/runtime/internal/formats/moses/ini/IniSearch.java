package org.phraselab.runtime.internal.formats.moses.ini;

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
  private static final int MOSES_POP_LIMIT = 1000;
  private static final double MOSES_BEAM_THRESHOLD = 1e-5;
  private static final double NARROWEST_BEAM = 1e-6;

  private IniSearch() {}

  /** The block {@code search}. */
  static Map<String, Object> search(IniSections ini) {
    boolean onlyStackSettings =
        ini.lines("cube-pruning-pop-limit").isEmpty()
            && !(ini.lines("stack").isEmpty() && ini.lines("beam-threshold").isEmpty());
    boolean stack = ini.value("search-algorithm").map(IniSearch::isStack).orElse(onlyStackSettings);
    Map<String, Object> search = stack ? stack(ini) : cubePruning(ini);
    search.put(
        "distortion-limit",
        ini.value("distortion-limit").map(IniSearch::distortionLimit).orElse(NO_LIMIT));
    return search;
  }

  /** The block {@code decision}. */
  static Map<String, Object> decision(IniSections ini) {
    if (!ini.isOn("minimum-bayes-risk")) {
      return IniTypes.part("best-decision");
    }
    Map<String, Object> decision = IniTypes.part("mbr-decision");
    decision.put("candidates", ini.integer("mbr-size", 1, 10_000).orElse(200));
    decision.put("scale", ini.value("mbr-scale").map(line -> line.real(line.text())).orElse(1.0));
    return decision;
  }

  private static Map<String, Object> stack(IniSections ini) {
    Map<String, Object> search = IniTypes.part("stack-search");
    Optional<Integer> size = ini.integer("stack", 0, Integer.MAX_VALUE);
    size.ifPresent(given -> search.put("stack-size", given == 0 ? Integer.MAX_VALUE : given));
    // Without a size, the threshold is all that bounds Moses' search.
    ini.value("beam-threshold")
        .map(IniSearch::ratio)
        .or(() -> size.filter(given -> given == 0).map(given -> MOSES_BEAM_THRESHOLD))
        .ifPresent(ratio -> search.put("threshold", threshold(ratio)));
    return search;
  }

  private static Map<String, Object> cubePruning(IniSections ini) {
    Map<String, Object> search = IniTypes.part("cube-search");
    Optional<Integer> popLimit = ini.integer("cube-pruning-pop-limit", 1, Integer.MAX_VALUE);
    popLimit.ifPresent(limit -> search.put("pop-limit", limit));
    String instead = " has no effect on cube pruning here: only the pop limit bounds a stack.";
    ini.value("beam-threshold")
        .filter(line -> ratio(line) > 0)
        .ifPresent(line -> line.notice("[beam-threshold]" + instead));
    ini.value("stack")
        .ifPresent(
            line -> {
              int size = line.integer(line.text(), 0, Integer.MAX_VALUE);
              if (size > 0 && size < popLimit.orElse(MOSES_POP_LIMIT)) {
                line.notice("[stack]" + instead);
              }
            });
    for (String name : new String[] {"cube-pruning-diversity", "cube-pruning-lazy-scoring"}) {
      if (ini.isOn(name)) {
        ini.lines(name).get(0).notice("[" + name + "]" + instead);
      }
    }
    return search;
  }

  private static int distortionLimit(IniLine line) {
    int limit = line.integer(line.text(), Integer.MIN_VALUE, Integer.MAX_VALUE);
    if (limit > SearchStrategy.MAX_DISTORTION) {
      line.notice("jumps are capped at " + SearchStrategy.MAX_DISTORTION + " words here.");
      return NO_LIMIT;
    }
    return Math.max(limit, NO_LIMIT);
  }

  private static boolean isStack(IniLine line) {
    int algorithm = line.integer(line.text(), 0, Byte.MAX_VALUE);
    if (algorithm != STACK && algorithm != CUBE_PRUNING && algorithm != BATCHED_STACK) {
      throw line.error("[search-algorithm] " + algorithm + Refusals.SYNTAX);
    }
    return algorithm != CUBE_PRUNING;
  }

  private static double ratio(IniLine line) {
    double ratio = line.real(line.text());
    if (ratio < 0 || ratio > 1) {
      throw line.error("[beam-threshold] must be from 0 to 1.");
    }
    return ratio;
  }

  /** Moses gives a ratio of probabilities; 0 prunes nothing, there and here. */
  private static double threshold(double ratio) {
    return ratio == 0 ? 0 : Math.max(NARROWEST_BEAM, -StrictMath.log(ratio));
  }
}
