package org.phraselab.runtime.internal.formats.moses.ini;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.phraselab.api.InputException;

/** A line of {@code [feature]}: a kind, then {@code key=value} arguments. */
record IniFeature(IniLine line, String kind, String name, Map<String, String> arguments) {
  private static final List<String> COMMON =
      List.of(
          "name",
          "num-features",
          "tuneable",
          "tuneable-components",
          "verbosity",
          "filterable",
          "require-sorting-after-source-context");
  private static final List<String> FACTORS = List.of("factor", "input-factor", "output-factor");

  /** A feature without a name is called after its kind, and numbered from 0. */
  static List<IniFeature> readAll(IniSections ini) {
    List<IniFeature> features = new ArrayList<>();
    Map<String, Integer> unnamed = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (IniLine line : ini.lines("feature")) {
      String kind = line.words().get(0);
      Map<String, String> arguments = arguments(line);
      String name =
          arguments.containsKey("name")
              ? arguments.get("name")
              : kind + (unnamed.merge(kind, 1, Integer::sum) - 1);
      if (!names.add(name)) {
        throw line.error("two features are named " + IniLine.quoted(name) + ". Rename one.");
      }
      features.add(new IniFeature(line, kind, name, arguments));
    }
    return features;
  }

  /** A word without a key goes on with the value before it, so a path may hold spaces. */
  private static Map<String, String> arguments(IniLine line) {
    Map<String, String> arguments = new LinkedHashMap<>();
    String key = "";
    List<String> words = line.words();
    for (String word : words.subList(1, words.size())) {
      int equals = word.indexOf('=');
      if (equals > 0) {
        key = word.substring(0, equals);
        arguments.put(key, word.substring(equals + 1));
      } else if (key.endsWith("path")) {
        arguments.merge(key, word, (start, rest) -> start + " " + rest);
      } else {
        throw line.error("expected key=value, but found " + IniLine.quoted(word) + ".");
      }
    }
    return arguments;
  }

  InputException error(String problem) {
    return line.error(problem);
  }

  String required(String key) {
    return Optional.ofNullable(arguments.get(key))
        .filter(value -> !value.isEmpty())
        .orElseThrow(() -> error(kind + " needs " + key + "=... Add it."));
  }

  Optional<Integer> integer(String key, int min, int max) {
    return Optional.ofNullable(arguments.get(key)).map(value -> line.integer(value, min, max));
  }

  boolean flag(String key, boolean otherwise) {
    return arguments.containsKey(key) ? !IniLine.isOff(arguments.get(key)) : otherwise;
  }

  /** This feature without those of the named switches that are off. */
  IniFeature withoutUnused(List<String> switches) {
    Map<String, String> used = new LinkedHashMap<>(arguments);
    used.keySet().removeIf(key -> switches.contains(key) && !flag(key, false));
    return new IniFeature(line, kind, name, used);
  }

  /** The places of the dense scores that Moses neither tunes nor writes in an n-best list. */
  List<Integer> untuneable(int scores) {
    List<String> tuned =
        Splitter.on(',').splitToList(arguments.getOrDefault("tuneable-components", "1"));
    return IntStream.range(0, scores)
        .filter(i -> !flag("tuneable", true) || (i < tuned.size() && IniLine.isOff(tuned.get(i))))
        .boxed()
        .toList();
  }

  /** Refuses further factors, and arguments whose effect would be lost. */
  void allowOnly(String... keys) {
    arguments.forEach(
        (key, value) -> {
          String named = IniLine.quoted(key + "=" + value);
          if (FACTORS.contains(key)) {
            if (!value.equals("0")) {
              throw error(named + Refusals.FACTORS);
            }
          } else if (!COMMON.contains(key) && !List.of(keys).contains(key)) {
            throw error(
                "Phraselab cannot honour " + named + " of " + kind + ". Remove it to do without.");
          }
        });
  }
}
