package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The layers of a config: the defaults, a file with its includes, {@code --set}, and a variant. */
public final class LayeredConfig {
  private static final Logger LOG = LoggerFactory.getLogger(LayeredConfig.class);
  private static final String VARIABLES = "variables";

  private final ConfigFiles files;
  private final IntFunction<Config> defaults;
  private final Layer own;
  private final List<Layer> lines;
  private final int edition;
  private final Map<Integer, Config> plain = new HashMap<>();
  private final Set<String> noticed = new HashSet<>();

  private LayeredConfig(
      IntFunction<Config> defaults, Function<ConfigFiles, Config> source, List<String> sets) {
    this.files = new ConfigFiles();
    this.defaults = defaults;
    Config parsed = source.apply(files);
    this.lines = sets.stream().map(line -> new Layer(files.parseSet(line), files)).toList();
    int named = Editions.namedIn(parsed, files).orElse(Editions.FIRST);
    for (Layer line : lines) {
      parsed = line.parsed().withOnlyPath(VARIABLES).withFallback(parsed);
      named = Editions.namedIn(line.parsed(), files).orElse(named);
    }
    this.own = new Layer(parsed, files);
    this.edition = named;
  }

  /** What a config without an edition leaves unsaid. */
  public static Config defaults() {
    return Editions.defaults(Editions.FIRST);
  }

  /** An experiment file over the defaults, and lines of {@code --set}. */
  public static LayeredConfig read(Path file, List<String> sets) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException(
          Files.exists(file)
              ? file + " is a folder. Name an experiment file, such as experiment.conf."
              : "There is no experiment file " + file + ".");
    }
    return new LayeredConfig(Editions::defaults, files -> files.parse(file), sets);
  }

  /** A block that stands for an experiment file, over the defaults. */
  public static LayeredConfig ofBlock(Config block) {
    return new LayeredConfig(Editions::defaults, files -> block, List.of());
  }

  /** A config that is complete, as a record's is. */
  public static LayeredConfig ofComplete(Config complete) {
    return new LayeredConfig(edition -> complete, files -> ConfigFactory.empty(), List.of());
  }

  /** A system made in code, which names all of its features, over the defaults of some keys. */
  public static Config ofSystem(Config config, List<String> keys, List<String> sets) {
    Config base = Block.root(defaults()).only(keys).values().toConfig().withoutPath("features");
    return new LayeredConfig(edition -> base, files -> config, sets).withoutEdition();
  }

  /** Lines of {@code --set} over a config that is complete, as a record's is. */
  public static Config amend(Config complete, List<String> sets) {
    return new LayeredConfig(edition -> complete, files -> ConfigFactory.empty(), sets)
        .withoutEdition();
  }

  /** The merged layers below the variants. */
  public Config resolved() {
    for (Layer line : lines) {
      for (String path : variablesIn(line.resolve(plain(edition), Map.of()))) {
        if (!files.refersTo(path)) {
          noticeOnce("--set " + path + " changes nothing: no ${" + path + "} uses it.");
        }
      }
    }
    return with(config -> ConfigFactory.empty().root());
  }

  /**
   * The merged layers with one more on top, which may also set variables and the edition.
   *
   * @param variant takes that layer from the merged layers below it
   */
  public Config with(Function<Config, ConfigObject> variant) {
    ConfigObject top = variant.apply(plain(edition));
    for (String path : variablesIn(top)) {
      if (!files.refersTo(path)) {
        throw new Place(top.toConfig().getValue(path), path)
            .error("nothing uses this variable. Write ${" + path + "} where it should count.");
      }
    }
    int chosen = Editions.namedIn(top.toConfig(), files).orElse(edition);
    Config all;
    if (chosen == Editions.FIRST) {
      all = followed(chosen, variant, path -> path.startsWith(VARIABLES + "."));
      noticeTies(all, variant);
    } else {
      all = followed(chosen, variant, path -> true);
    }
    return all.withoutPath(VARIABLES).withoutPath(Editions.KEY);
  }

  private Config withoutEdition() {
    if (plain(edition).hasPath(Editions.KEY)) {
      throw new InputException(
          "--set edition: an edition chooses the defaults of an experiment file, and this command reads none. Leave it out.");
    }
    return resolved();
  }

  /** All layers, with the values that are tied to the chosen paths following their changes. */
  private Config followed(
      int chosen, Function<Config, ConfigObject> variant, Predicate<String> follows) {
    Predicate<String> counts = follows.and(files::refersTo);
    Set<String> changed = new TreeSet<>();
    if (files.hasSubstitutions()) {
      lines.forEach(line -> changed.addAll(paths(line.resolve(plain(chosen), Map.of()), counts)));
    }
    // The file sees the variables of --set from the start.
    changed.removeIf(path -> path.startsWith(VARIABLES + "."));
    Map<String, ConfigValue> earlier =
        new Ties(later -> merged(chosen, later)).settle(changed, Map.of());
    List<String> varied = paths(variant.apply(plain(chosen)), counts);
    earlier.keySet().retainAll(varied);
    changed.addAll(varied);
    Ties ties =
        new Ties(
            later -> {
              Config below = merged(chosen, later);
              return Layers.override(below.root(), variant.apply(below)).toConfig();
            });
    return ties.follow(ties.settle(changed, earlier));
  }

  /** In the first edition a tied value stays behind, which its author may not expect. */
  private void noticeTies(Config kept, Function<Config, ConfigObject> variant) {
    if (!files.hasSubstitutions()) {
      return;
    }
    try {
      Config followed = followed(Editions.FIRST, variant, path -> true);
      for (String path :
          paths(kept.withoutPath("variants").withoutPath(VARIABLES).root(), path -> true)) {
        if (!followed.hasPath(path) || !followed.getValue(path).equals(kept.getValue(path))) {
          noticeOnce(
              path
                  + " is tied to a setting that --set, a variant or a sweep changes, but does not"
                  + " follow it. Tie both to a variable, or write edition = 2 in the experiment.");
        }
      }
    } catch (InputException e) {
      LOG.debug("The tied values could not follow", e);
    }
  }

  private void noticeOnce(String notice) {
    if (noticed.add(notice)) {
      LOG.warn("{}", notice);
    }
  }

  private static List<String> variablesIn(ConfigObject layer) {
    return paths(layer, path -> path.startsWith(VARIABLES + "."));
  }

  private static List<String> paths(ConfigObject layer, Predicate<String> wanted) {
    return layer.toConfig().entrySet().stream()
        .map(Map.Entry::getKey)
        .filter(wanted)
        .sorted()
        .toList();
  }

  private Config plain(int chosen) {
    return plain.computeIfAbsent(chosen, unused -> merge(defaults.apply(chosen), Map.of()));
  }

  private Config merged(int chosen, Map<String, ConfigValue> later) {
    return later.isEmpty() ? plain(chosen) : merge(defaults.apply(chosen), later);
  }

  private Config merge(Config base, Map<String, ConfigValue> later) {
    ConfigObject result =
        Layers.override(base.root(), own.resolve(base, later), name -> files.mentions(name) > 1);
    // The lines are one layer: a new type drops the file's settings, but not those of other lines.
    ConfigObject given = ConfigFactory.empty().root();
    for (Layer line : lines) {
      ConfigObject set = line.resolve(result.toConfig(), later);
      given = Layers.override(given, set, name -> true);
      result = withSet(result, set).withFallback(given);
    }
    return result.toConfig();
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
}
