package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigResolver;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Place;

/**
 * A file with its includes, or a line of {@code --set}, whose substitutions are not yet resolved.
 */
record Layer(Config parsed, ConfigFiles files) {

  /**
   * The layer's values. It may refer to those below it.
   *
   * @param later what a substitution gives for these paths, whose own values stay as they are
   */
  ConfigObject resolve(Config below, Map<String, ConfigValue> later) {
    ConfigObject plain = resolve(parsed, below);
    if (later.isEmpty()) {
      return plain;
    }
    Config seen = parsed;
    for (Map.Entry<String, ConfigValue> entry : later.entrySet()) {
      seen = entry.getValue().atPath(entry.getKey()).withFallback(seen);
    }
    Config followed = resolve(seen, below).toConfig();
    for (String path : later.keySet()) {
      followed = restore(followed.root(), plain, ConfigUtil.splitPath(path)).toConfig();
    }
    return followed.root();
  }

  /** The block with what the original has, or lacks, at a path. */
  private static ConfigObject restore(
      ConfigObject block, ConfigObject original, List<String> path) {
    String key = path.get(0);
    ConfigValue value = original.get(key);
    if (path.size() > 1
        && value instanceof ConfigObject was
        && block.get(key) instanceof ConfigObject is) {
      return block.withValue(key, restore(is, was, path.subList(1, path.size())));
    }
    return value == null ? block.withoutKey(key) : block.withValue(key, value);
  }

  private ConfigObject resolve(Config layer, Config below) {
    try {
      ConfigResolveOptions options =
          ConfigResolveOptions.defaults().appendResolver(new Below(below));
      Config resolved = Additions.prepare(layer, layer.resolve(options), below).resolve(options);
      ConfigObject located = (ConfigObject) files.locate(resolved.root());
      SyntaxErrors.checkStrings(new Place(located, ""));
      return located;
    } catch (ConfigException e) {
      String where =
          e.origin() == null
              ? "The config"
              : e.origin().description().replaceFirst(": (\\d+)$", ", line $1");
      throw new InputException(where + ": " + SyntaxErrors.withoutOrigin(e), e);
    }
  }

  private record Below(Config config) implements ConfigResolver {
    @Override
    public @Nullable ConfigValue lookup(String path) {
      return config.hasPath(path) ? config.getValue(path) : null;
    }

    @Override
    public ConfigResolver withFallback(ConfigResolver fallback) {
      return this;
    }
  }
}
