package org.phraselab.runtime.internal.formats.moses.ini;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Tables that must all hold a pair. Each path offers translations of its own.
 *
 * @param backoff if above 0, the path serves only phrases up to this length that earlier ones lack
 */
record DecodingPath(List<IniTable> tables, int backoff) {
  /** Reads {@code [mapping]}, whose lines are {@code PATH T TABLE} or {@code T TABLE}. */
  static List<DecodingPath> readAll(IniSections ini, List<IniTable> tables) {
    Map<Integer, List<IniTable>> paths = new TreeMap<>();
    List<IniTable> unused = new ArrayList<>(tables);
    for (IniLine line : ini.lines("mapping")) {
      List<String> words = new ArrayList<>(line.words());
      int path = words.size() == 3 ? line.integer(words.remove(0), 0, tables.size() - 1) : 0;
      if (words.get(0).equals("G")) {
        throw line.error("a generation step" + Refusals.FACTORS);
      }
      if (words.size() != 2 || !words.get(0).equals("T")) {
        throw line.error("expected a step such as '0 T 0', not " + IniLine.quoted(line.text()));
      }
      IniTable table = tables.get(line.integer(words.get(1), 0, tables.size() - 1));
      if (!unused.remove(table)) {
        throw line.error("this table is in [mapping] already. Declare it once for each use.");
      }
      paths.computeIfAbsent(path, number -> new ArrayList<>()).add(table);
    }
    if (tables.size() == 1) {
      paths.put(0, tables);
    } else if (!unused.isEmpty()) {
      throw unused.get(0).feature().error("no line of [mapping] uses this table. Add one.");
    }
    List<Integer> backoffs = backoffs(ini);
    if (paths.keySet().stream().anyMatch(i -> i > 0 && i < backoffs.size() && backoffs.get(i) > 0)
        && !ini.hasComment(MosesIni.EXPORT_COMMENT)) {
      ini.lines("decoding-graph-backoff")
          .get(0)
          .notice(
              "[decoding-graph-backoff] is read as Moses' manual has it: a path serves phrases up to"
                  + " that length which earlier paths lack. Since 2015 Moses itself serves the"
                  + " longer ones instead, and Moses2 ignores the section.");
    }
    List<DecodingPath> found = new ArrayList<>();
    paths.forEach(
        (path, used) ->
            found.add(
                new DecodingPath(
                    used, path > 0 && path < backoffs.size() ? backoffs.get(path) : 0)));
    return found;
  }

  private static List<Integer> backoffs(IniSections ini) {
    return ini.lines("decoding-graph-backoff").stream()
        .flatMap(line -> line.words().stream().map(word -> line.integer(word, 0, Short.MAX_VALUE)))
        .toList();
  }

  int scores() {
    return tables.stream().mapToInt(IniTable::scores).sum();
  }

  /** The tightest of the tables' limits, or 0 for none. */
  int limit() {
    return tables.stream().mapToInt(IniTable::limit).filter(limit -> limit > 0).min().orElse(0);
  }
}
