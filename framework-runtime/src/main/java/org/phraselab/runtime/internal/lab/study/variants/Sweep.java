package org.phraselab.runtime.internal.lab.study.variants;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.config.Layers;
import org.phraselab.runtime.internal.engine.extensions.Place;

/** The cross product of a {@code sweep} block. The last key varies fastest. */
final class Sweep {
  private Sweep() {}

  /** One choice of values, as labels and as a layer. */
  record Combination(Map<String, String> values, ConfigObject layer) {
    String name() {
      return values.entrySet().stream()
          .map(entry -> entry.getKey() + "=" + entry.getValue())
          .collect(Collectors.joining(","));
    }

    private Combination with(String key, String label, ConfigValue value) {
      Map<String, String> more = new LinkedHashMap<>(values);
      more.put(key, label);
      return new Combination(more, at(ConfigUtil.splitPath(key), value).withFallback(layer));
    }
  }

  static List<Combination> points(Block sweep) {
    Map<String, ConfigList> axes = new LinkedHashMap<>();
    collect("", sweep, axes);
    long size = 1;
    for (ConfigList values : axes.values()) {
      size *= values.size();
      if (size > Variants.MAX_RUNS) {
        throw Variants.tooMany(sweep.place());
      }
    }
    List<Combination> points = List.of(new Combination(Map.of(), ConfigFactory.empty().root()));
    for (Map.Entry<String, ConfigList> axis : axes.entrySet()) {
      List<String> labels = labels(axis.getValue());
      List<Combination> longer = new ArrayList<>();
      for (Combination point : points) {
        for (int i = 0; i < labels.size(); i++) {
          longer.add(point.with(axis.getKey(), labels.get(i), axis.getValue().get(i)));
        }
      }
      points = longer;
    }
    return axes.isEmpty() ? List.of() : points;
  }

  /** A key may be quoted whole, or not quoted, which makes it nested blocks. */
  private static void collect(String prefix, Block block, Map<String, ConfigList> axes) {
    for (String name : block.keysAsWritten()) {
      String key = prefix + name;
      ConfigValue value = block.get(name).value();
      if (value instanceof ConfigObject) {
        collect(key + ".", block.block(name), axes);
      } else if (value instanceof ConfigList values && !values.isEmpty() && isPath(key)) {
        axes.put(key, values);
      } else {
        throw block
            .get(name)
            .error(
                "a sweep needs a key and a list of values, as in \"search.pop-limit\" = [100, 400].");
      }
    }
  }

  private static boolean isPath(String key) {
    try {
      return !ConfigUtil.splitPath(key).isEmpty();
    } catch (ConfigException e) {
      return false;
    }
  }

  /** Nests the value, keeping its place in the file for the blocks around it. */
  private static ConfigObject at(List<String> path, ConfigValue value) {
    ConfigValue inner = path.size() == 1 ? value : at(path.subList(1, path.size()), value);
    Config outer = inner.atKey(path.get(0));
    return outer.root().withOrigin(value.origin());
  }

  /** Short names of the values. Those that would be the same are numbered. */
  private static List<String> labels(ConfigList values) {
    List<String> labels = values.stream().map(Sweep::label).toList();
    List<String> distinct = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      String label = labels.get(i);
      if (values.indexOf(values.get(i)) < i) {
        throw new Place(values.get(i), "sweep").error("it lists " + label + " twice. Remove one.");
      }
      boolean shared = labels.indexOf(label) != labels.lastIndexOf(label);
      distinct.add(shared ? label + "-" + (i + 1) : label);
    }
    return distinct;
  }

  private static String label(ConfigValue value) {
    if (value instanceof ConfigObject block) {
      ConfigValue type = block.get("type");
      return type == null ? "block" : label(type);
    }
    if (value instanceof ConfigList list) {
      return list.stream().map(Sweep::label).collect(Collectors.joining("+"));
    }
    String text = Layers.isNull(value) ? "null" : new Place(value, "sweep").text();
    return text.replaceFirst("(?s).*[/\\\\](?=.)", "").replaceAll("[/\\\\\\p{Cntrl}]", "");
  }
}
