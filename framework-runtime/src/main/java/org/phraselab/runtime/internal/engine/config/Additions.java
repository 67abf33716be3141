package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phraselab.runtime.internal.engine.extensions.Place;

/**
 * Lets {@code +=} add to the list of a lower layer. HOCON adds only to what stands at the same key
 * in the same config, so that list is put there. Where it is not known yet, as for a variant, a
 * mark stands in for it until the layers are merged.
 */
final class Additions {
  private static final ConfigValue MARK = ConfigValueFactory.fromAnyRef("\0the list below");

  private Additions() {}

  /**
   * The layer, with something to add to under each of its lists.
   *
   * @param resolved the layer resolved alone, which shows where its lists are
   */
  static Config prepare(Config layer, Config resolved, Config below) {
    Config result = layer;
    for (Map.Entry<String, ConfigValue> entry : resolved.entrySet()) {
      String path = entry.getKey();
      if (entry.getValue() instanceof ConfigList) {
        ConfigValue lower = below.hasPath(path) ? below.getValue(path) : null;
        boolean isKnown = lower != null && !new Place(lower, path).addsToDefault();
        if (isKnown || !ConfigUtil.splitPath(path).get(0).equals("sweep")) {
          List<ConfigValue> items = isKnown ? items(lower) : List.of(MARK);
          result = result.withFallback(ConfigValueFactory.fromIterable(items).atPath(path));
        }
      }
    }
    return result;
  }

  /** A value of an upper layer, with the lower list in place of its mark. */
  static ConfigValue complete(ConfigValue upper, @Nullable ConfigValue lower) {
    if (!(upper instanceof ConfigList list) || !list.contains(MARK)) {
      return upper;
    }
    List<ConfigValue> all = new ArrayList<>();
    list.forEach(item -> all.addAll(item.equals(MARK) ? items(lower) : List.of(item)));
    boolean toDefault = lower == null || new Place(lower, "").addsToDefault();
    return ConfigValueFactory.fromIterable(all)
        .withOrigin(upper.origin().withComments(toDefault ? List.of(Place.ADDS_TO_DEFAULT) : null));
  }

  /** A single value stands for a list of one. */
  private static List<ConfigValue> items(@Nullable ConfigValue value) {
    if (value == null || Layers.isNull(value)) {
      return List.of();
    }
    return value instanceof ConfigList list ? list : List.of(value);
  }
}
