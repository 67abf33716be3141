package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Makes {@code b = ${a}} follow when a higher layer changes {@code a}. The layers are resolved
 * again, with substitutions that give the final values of the changed paths.
 *
 * @param layers merges all layers, given what substitutions give for some paths
 */
record Ties(Function<Map<String, ConfigValue>, Config> layers) {

  /**
   * The final values of the changed paths, which may be tied to each other.
   *
   * @param earlier what a path had before its last change, for {@code a = ${a} [more]}
   */
  Map<String, ConfigValue> settle(Collection<String> changed, Map<String, ConfigValue> earlier) {
    Map<String, ConfigValue> values = new TreeMap<>();
    Map<String, ConfigValue> before;
    int rounds = 0;
    do {
      before = Map.copyOf(values);
      for (String path : changed) {
        Map<String, ConfigValue> others = new HashMap<>(values);
        others.remove(path);
        earlier.forEach(others::putIfAbsent);
        Config config = layers.apply(others);
        if (config.hasPath(path)) {
          values.put(path, config.getValue(path));
        }
      }
    } while (++rounds < changed.size() && !values.equals(before));
    return values;
  }

  /** The config in which everything follows these settled values. */
  Config follow(Map<String, ConfigValue> settled) {
    Config config = layers.apply(settled);
    for (Map.Entry<String, ConfigValue> entry : settled.entrySet()) {
      config = config.withValue(entry.getKey(), entry.getValue());
    }
    return config;
  }
}
