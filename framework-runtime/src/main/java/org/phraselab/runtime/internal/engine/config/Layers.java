package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.phraselab.runtime.internal.engine.extensions.Place;

/**
 * Lays one config over another. Blocks merge key by key, except that a block with another {@code
 * type} replaces the one below, whose settings belong to the old type. Null hides a key.
 */
public final class Layers {
  private static final String TYPE = "type";

  private Layers() {}

  /** The result of a layer in which {@code features.NAME = null} must remove something. */
  public static ConfigObject override(ConfigObject lower, ConfigObject upper) {
    return override(lower, upper, name -> false);
  }

  /** The same, for a layer that may itself have defined the features that it removes. */
  public static ConfigObject override(
      ConfigObject lower, ConfigObject upper, Predicate<String> ownFeature) {
    if (upper.get("features") instanceof ConfigObject changes
        && lower.get("features") instanceof ConfigObject features) {
      changes.forEach(
          (name, value) -> {
            if (isNull(value) && !features.containsKey(name) && !ownFeature.test(name)) {
              throw Block.unknown(
                  new Place(value, "features." + name), "feature", name, features.keySet());
            }
          });
    }
    return merge(lower, upper, false);
  }

  /** Whether the block follows {@code key = null}, HOCON's way to drop what came before. */
  static boolean startsAfresh(ConfigObject block) {
    String probe = "\0";
    return !block.withFallback(ConfigValueFactory.fromMap(Map.of(probe, 0))).containsKey(probe);
  }

  private static ConfigObject merge(ConfigObject lower, ConfigObject upper, boolean inCorpus) {
    Map<String, ConfigValue> merged = new HashMap<>(lower);
    upper.forEach(
        (key, value) -> {
          if (value instanceof ConfigObject block && !isLayers(key)) {
            boolean corpus = inCorpus || key.equals("corpus");
            merged.put(key, merge(base(lower.get(key), block, corpus), block, corpus));
          } else {
            merged.put(key, Additions.complete(value, lower.get(key)));
          }
        });
    return ConfigValueFactory.fromMap(merged).withOrigin(upper.origin());
  }

  /** What of the lower value survives under a block. */
  private static ConfigObject base(
      @Nullable ConfigValue lower, ConfigObject upper, boolean corpus) {
    ConfigObject nothing = ConfigValueFactory.fromMap(Map.of());
    ConfigObject base = nothing;
    if (lower instanceof ConfigObject block) {
      base = block;
    } else if (lower != null
        && lower.valueType() == ConfigValueType.STRING
        && !corpus
        && !isStep(upper)) {
      base = nothing.withValue(TYPE, lower);
    } else if (lower != null
        && !isNull(lower)
        && corpus
        && upper.keySet().equals(Set.of("limit"))) {
      // "corpus.train = FILE" is short for a block, which a sweep may give a limit.
      base = nothing.withValue("file", lower);
    }
    boolean retyped =
        base.containsKey(TYPE)
            && upper.containsKey(TYPE)
            && !type(base).equalsIgnoreCase(type(upper));
    boolean otherFile =
        isStep(upper)
            ? corpus || isStep(base)
            : isStep(base) && corpus && !upper.containsKey("file");
    return retyped || otherFile || startsAfresh(upper) ? nothing : base;
  }

  /** Whether a block is {@code { step = NAME }}, which replaces another file and does not merge. */
  private static boolean isStep(ConfigObject block) {
    return block.containsKey("step")
        && block.get("step").valueType() == ConfigValueType.STRING
        && Set.of("step", "file").containsAll(block.keySet());
  }

  /** These blocks hold layers of their own, which must wait for their turn. */
  private static boolean isLayers(String key) {
    return List.of("variants", "sweep").contains(key);
  }

  private static String type(ConfigObject block) {
    return String.valueOf(block.unwrapped().get(TYPE));
  }

  public static boolean isNull(ConfigValue value) {
    return value.valueType() == ConfigValueType.NULL;
  }
}
