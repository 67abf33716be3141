package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.phraselab.runtime.internal.engine.extensions.Place;

/** Writes out and rewrites configs that are resolved. */
public final class Hocon {
  private static final ConfigRenderOptions READABLE =
      ConfigRenderOptions.concise().setFormatted(true).setJson(false);

  private static final Pattern NUMBER = Pattern.compile("\"\\\\u0000number ([-+.\\w]+)\"");

  private Hocon() {}

  /**
   * The config as text that needs no other file, with sorted keys and numbers as they were typed.
   */
  public static String render(Config config) {

    // If the text is run as an experiment, a feature that was removed must not come back.
    Set<String> usual = LayeredConfig.defaults().getObject("features").keySet();
    boolean lacksOne =
        config.root().get("features") instanceof ConfigObject features
            && !features.keySet().containsAll(usual);
    return (lacksOne ? "features=null\n" : "")
        + NUMBER.matcher(rewrite(config.root(), Hocon::marked).render(READABLE)).replaceAll("$1");
  }

  /** The library would write {@code 007} as 7, though it may be a name. So it is given a text. */
  private static ConfigValue marked(ConfigValue value) {
    return value.valueType() == ConfigValueType.NUMBER
        ? ConfigValueFactory.fromAnyRef("\0number " + new Place(value, "").text())
        : value;
  }

  /** The config with each string value that is a key of the map replaced: how files are moved. */
  public static Config replaceStrings(Config config, Map<String, String> replacements) {
    Map<String, ConfigValue> values = new HashMap<>();
    replacements.forEach((text, other) -> values.put(text, ConfigValueFactory.fromAnyRef(other)));
    return replaceWithValues(config, values);
  }

  /** The same with values of any kind in the place of the strings. */
  public static Config replaceWithValues(Config config, Map<String, ConfigValue> replacements) {
    return ((ConfigObject)
            rewrite(
                config.root(),
                value ->
                    value.unwrapped() instanceof String text
                        ? replacements.getOrDefault(text, value)
                        : value))
        .toConfig();
  }

  private static ConfigValue rewrite(ConfigValue value, UnaryOperator<ConfigValue> leaves) {
    ConfigValue rewritten;
    if (value instanceof ConfigObject block) {
      Map<String, ConfigValue> members = new HashMap<>();
      block.forEach((key, member) -> members.put(key, rewrite(member, leaves)));
      rewritten = ConfigValueFactory.fromMap(members);
    } else if (value instanceof ConfigList list) {
      rewritten =
          ConfigValueFactory.fromIterable(
              list.stream().map(item -> rewrite(item, leaves)).toList());
    } else {
      rewritten = leaves.apply(value);
    }
    return rewritten.withOrigin(value.origin());
  }
}
