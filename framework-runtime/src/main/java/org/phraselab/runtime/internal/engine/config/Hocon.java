package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.HashMap;
import java.util.Map;

/** Writes out and rewrites configs that are resolved. */
public final class Hocon {
  private static final ConfigRenderOptions READABLE =
      ConfigRenderOptions.concise().setFormatted(true).setJson(false);

  private Hocon() {}

  /** The config as text that needs no other file, with sorted keys. */
  public static String render(Config config) {
    return config.root().render(READABLE);
  }

  /** The config with each string value that is a key of the map replaced: how files are moved. */
  public static Config replaceStrings(Config config, Map<String, String> replacements) {
    Map<String, ConfigValue> values = new HashMap<>();
    replacements.forEach((text, other) -> values.put(text, ConfigValueFactory.fromAnyRef(other)));
    return replaceWithValues(config, values);
  }

  /** The same with values of any kind in the place of the strings. */
  public static Config replaceWithValues(Config config, Map<String, ConfigValue> replacements) {
    return ((ConfigObject) replace(config.root(), replacements)).toConfig();
  }

  private static ConfigValue replace(ConfigValue value, Map<String, ConfigValue> replacements) {
    ConfigValue replaced = value;
    if (value instanceof ConfigObject block) {
      Map<String, ConfigValue> members = new HashMap<>();
      block.forEach((key, member) -> members.put(key, replace(member, replacements)));
      replaced = ConfigValueFactory.fromMap(members);
    } else if (value instanceof ConfigList list) {
      replaced =
          ConfigValueFactory.fromIterable(
              list.stream().map(item -> replace(item, replacements)).toList());
    } else if (value.unwrapped() instanceof String text) {
      replaced = replacements.getOrDefault(text, ConfigValueFactory.fromAnyRef(text));
    }
    return replaced.withOrigin(value.origin());
  }
}
