package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigResolver;
import com.typesafe.config.ConfigValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Place;

/**
 * Resolves the layers below the variants: the defaults, a file with its includes, {@code --set}.
 */
public final class LayeredConfig {
  private static final String VARIABLES = "variables";

  private final ConfigFiles files = new ConfigFiles();

  private LayeredConfig() {}

  /** What a config leaves unsaid. */
  public static Config defaults() {
    ConfigParseOptions options = ConfigParseOptions.defaults().setOriginDescription("the defaults");
    return ConfigFactory.parseResources(LayeredConfig.class, "defaults.conf", options);
  }

  /** The defaults, a file and lines of {@code --set}. */
  public static Config read(Path file, List<String> sets) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException(
          Files.exists(file)
              ? file + " is a folder. Name an experiment file, such as experiment.conf."
              : "There is no experiment file " + file + ".");
    }
    return new LayeredConfig().layer(defaults(), files -> files.parse(file), sets);
  }

  /** The defaults, a config made in code and lines of {@code --set}. */
  public static Config of(Config config, List<String> sets) {
    return new LayeredConfig().layer(defaults(), files -> config, sets);
  }

  /** A system made in code, which names all of its features, over the defaults of some keys. */
  public static Config ofSystem(Config config, List<String> keys, List<String> sets) {
    Config base = Block.root(defaults()).only(keys).values().toConfig();
    return new LayeredConfig().layer(base.withoutPath("features"), files -> config, sets);
  }

  /** Lines of {@code --set} over a config that is complete, as a record's is. */
  public static Config amend(Config complete, List<String> sets) {
    return new LayeredConfig().layer(complete, files -> ConfigFactory.empty(), sets);
  }

  private Config layer(Config base, Function<ConfigFiles, Config> source, List<String> sets) {
    Config own = source.apply(files);
    List<Config> lines = sets.stream().map(this::parseSet).toList();
    for (Config line : lines) {
      own = line.withOnlyPath(VARIABLES).withFallback(own);
    }
    ConfigObject file = resolve(own, base);
    ConfigObject result = Layers.override(base.root(), file, name -> files.mentions(name) > 1);
    // The lines are one layer: a new type drops the file's settings, but not those of other lines.
    ConfigObject given = ConfigFactory.empty().root();
    for (Config line : lines) {
      ConfigObject set = resolve(line, result.toConfig());
      given = Layers.override(given, set, name -> true);
      result = withSet(result, set).withFallback(given);
    }
    return result.toConfig().withoutPath(VARIABLES);
  }

  private static ConfigObject withSet(ConfigObject config, ConfigObject line) {
    ConfigObject result = Layers.override(config, line);
    for (String key : List.of("variants", "sweep")) {
      if (line.get(key) instanceof ConfigObject more
          && config.get(key) instanceof ConfigObject old) {
        result = result.withValue(key, more.withFallback(old));
      }
    }
    return result;
  }

  private Config parseSet(String line) {
    if (!line.matches("(?s).*([=:{]|include).*")) {
      throw new InputException(
          "--set " + line + " gives no value. Write it as in --set search.pop-limit=400.");
    }
    return files.parse(line, "--set " + line);
  }

  private ConfigObject resolve(Config layer, Config below) {
    try {
      ConfigResolveOptions options =
          ConfigResolveOptions.defaults().appendResolver(new Below(below));
      Config resolved = withListsOf(below, layer, layer.resolve(options)).resolve(options);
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

  /** Puts under a layer the lower lists that it sets, for {@code metrics += chrf} to add to. */
  private static Config withListsOf(Config below, Config layer, Config resolved) {
    Config result = layer;
    for (Map.Entry<String, ConfigValue> entry : resolved.entrySet()) {
      String path = entry.getKey();
      if (entry.getValue() instanceof ConfigList
          && below.hasPath(path)
          && below.getValue(path) instanceof ConfigList) {
        result = result.withFallback(below.withOnlyPath(path));
      }
    }
    return result;
  }

  /** Lets a layer refer to the values below it. */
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
