package org.phraselab.runtime.internal.engine.config;

import com.google.common.base.Suppliers;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Place;

/**
 * The defaults. A config without {@code edition} has those of the first release for good, and each
 * later edition is one file that is laid over the one before.
 */
public final class Editions {
  /** The key that chooses one. */
  public static final String KEY = "edition";

  /** The edition for a new config. */
  public static final int NEWEST = 2;

  static final int FIRST = 1;

  private static final Supplier<List<Config>> DEFAULTS = Suppliers.memoize(Editions::readAll);

  private Editions() {}

  static Config defaults(int edition) {
    return DEFAULTS.get().get(edition - FIRST);
  }

  private static List<Config> readAll() {
    List<Config> all = new ArrayList<>(List.of(resource("defaults.conf")));
    for (int edition = FIRST + 1; edition <= NEWEST; edition++) {
      Config changes = resource("edition-" + edition + ".conf");
      all.add(Layers.override(all.get(all.size() - 1).root(), changes.root()).toConfig());
    }
    return all;
  }

  /** The edition that a layer names, if it does. */
  static Optional<Integer> namedIn(Config layer, ConfigFiles files) {
    try {
      if (!layer.hasPath(KEY)) {
        return Optional.empty();
      }
      Place place = new Place(files.locate(layer.getValue(KEY)), KEY);
      if (place.whole() < FIRST || place.whole() > NEWEST) {
        throw place.error(
            "this release knows the editions %s to %s, not %s."
                .formatted(FIRST, NEWEST, place.shown()));
      }
      return Optional.of((int) place.whole());
    } catch (ConfigException.NotResolved e) {
      throw new InputException(
          "The edition must be a plain number, as in edition = " + NEWEST + ".", e);
    }
  }

  private static Config resource(String name) {
    ConfigParseOptions options =
        ConfigParseOptions.defaults().setOriginDescription("the defaults").setAllowMissing(false);
    return ConfigFactory.parseResources(Editions.class, name, options);
  }
}
