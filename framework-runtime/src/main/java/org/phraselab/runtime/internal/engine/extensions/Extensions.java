package org.phraselab.runtime.internal.engine.extensions;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.phraselab.api.Component;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugins;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The catalogue of extensions. Threads may share it. */
public final class Extensions {
  private static final Logger LOG = LoggerFactory.getLogger(Extensions.class);
  private static final String PATHS = "plugins.paths";

  private final List<ExtensionClass> all;
  private final Map<List<Path>, Extensions> extended = new ConcurrentHashMap<>();

  Extensions(List<ExtensionClass> found) {
    this.all = found.stream().sorted(Comparator.comparing(ExtensionClass::type)).toList();
    refuseDuplicates(all);
  }

  /** The installation's plugins, and the extensions on the class path. */
  public static Extensions installed() {
    return new Extensions(classesOf(Plugins.builtIn()));
  }

  /**
   * This catalogue with outside plugins added: source files, jars, or folders of either. Equal
   * calls share the result. An outside type hides a built-in one of the same name and point.
   *
   * @param workspace where compiled sources are kept
   */
  public Extensions with(List<Path> paths, Path workspace) {
    if (paths.isEmpty()) {
      return this;
    }
    return extended.computeIfAbsent(
        List.copyOf(paths),
        key -> {
          List<ExtensionClass> outside = classesOf(Plugins.outside(paths, workspace));
          outside.forEach(ExtensionClass::settings); // So that mistakes in them show at once.
          outside.addAll(0, all.stream().filter(own -> !isHidden(own, outside)).toList());
          return new Extensions(outside);
        });
  }

  /** Has the next calls of {@link #with} read their files again. */
  public void lookAgain() {
    extended.clear();
  }

  /** The absolute {@code plugins.paths} of a config; none if it lacks the key. */
  public static List<Path> pathsIn(Config config) {
    if (!config.hasPath(PATHS)) {
      return List.of();
    }
    List<Path> paths = new ArrayList<>();
    for (Place place : new Place(config.getValue(PATHS), PATHS).elements()) {
      if (!Files.exists(place.path())) {
        throw place.error(
            "there is no file or folder %s. If it is a Maven project's, run 'mvn package' there."
                .formatted(place.path()));
      }
      paths.add(place.path());
    }
    return paths;
  }

  /** Every extension, sorted by type. */
  public List<ExtensionClass> all() {
    return all;
  }

  /** The extensions of one point, sorted by type. */
  public List<ExtensionClass> of(Point point) {
    return all.stream().filter(extension -> point.accepts(extension.implementation())).toList();
  }

  /**
   * Checks a block against the settings of the extension that it names.
   *
   * @param block a resolved block with a {@code type}, or just the type's name
   * @param key where the block stands in the config, for messages
   */
  public <T extends Component> Configured<T> configure(
      Class<T> point, ConfigValue block, String key) {
    return new Configured<>(
        new SettingsReader(this).extension(Point.of(point), new Place(block, key)));
  }

  /** The same, with a function that finds the file which a setting names. */
  public <T extends Component> Configured<T> configure(
      Class<T> point, Place block, Function<Place, Path> files) {
    return new Configured<>(new SettingsReader(this, files).extension(Point.of(point), block));
  }

  /** The same for a point that is known only at run time. */
  public Configured<Component> configure(Point point, ConfigValue block, String key) {
    return new Configured<>(new SettingsReader(this).extension(point, new Place(block, key)));
  }

  /** Checks a block that has no {@code type} against a record of {@code @Setting}s. */
  public <R extends Record> CheckedBlock<R> check(
      Class<R> settings, ConfigValue block, String key) {
    return check(settings, new Place(block, key), Place::path);
  }

  /** The same, with a function that finds the file which a setting names. */
  public <R extends Record> CheckedBlock<R> check(
      Class<R> settings, Place block, Function<Place, Path> files) {
    return new CheckedBlock<>(
        new SettingsReader(this, files).group(settings, block, "'" + block.key() + "'"));
  }

  private static List<ExtensionClass> classesOf(List<Plugin> plugins) {
    List<ExtensionClass> classes = new ArrayList<>();
    for (Plugin plugin : plugins) {
      plugin.classes().forEach(found -> classes.add(ExtensionClass.of(found, plugin)));
    }
    return classes;
  }

  /** A new built-in type must not break a plugin that had its name first. */
  private static boolean isHidden(ExtensionClass known, List<ExtensionClass> outside) {
    for (ExtensionClass other : outside) {
      if (!known.plugin().isOutside()
          && known.type().equals(other.type())
          && sharedPoint(known, other).isPresent()) {
        LOG.warn(
            "The {} '{}' in {} is used in place of the built-in one of that name.",
            other.kind(),
            other.type(),
            other.plugin().origin());
        return true;
      }
    }
    return false;
  }

  private static Optional<Point> sharedPoint(ExtensionClass first, ExtensionClass second) {
    return Point.widest(first.implementation()).stream()
        .filter(point -> point.accepts(second.implementation()))
        .findFirst();
  }

  private static void refuseDuplicates(List<ExtensionClass> extensions) {
    Map<String, List<ExtensionClass>> byType = new HashMap<>();
    for (ExtensionClass extension : extensions) {
      List<ExtensionClass> others =
          byType.computeIfAbsent(extension.type(), t -> new ArrayList<>());
      others.forEach(other -> refuseSharedPoint(other, extension));
      others.add(extension);
    }
  }

  private static void refuseSharedPoint(ExtensionClass first, ExtensionClass second) {
    Optional<Point> point = sharedPoint(first, second);
    if (point.isPresent()) {
      throw new InputException(
          ("Duplicate %s name '%s': both %s in %s and %s in %s have it. Rename one in its"
                  + " @ExtensionType, or take one out of plugins.paths.")
              .formatted(
                  point.get().kind(),
                  first.type(),
                  first.implementation().getName(),
                  first.plugin().origin(),
                  second.implementation().getName(),
                  second.plugin().origin()));
    }
  }
}
