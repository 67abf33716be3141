package org.phraselab.runtime.internal.lab.compare;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.rescoring.Rescorer;
import org.phraselab.runtime.internal.engine.extensions.ExtensionClass;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Point;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.extensions.SettingSpec;

/** What the loaded extensions know of the types that a record's config names. */
public final class LoadedTypes {
  static final String TYPE = "type";

  private final Extensions extensions;
  private final Services services;

  /**
   * What a type says of its block.
   *
   * @param keys all of its settings
   * @param defaults of those that have one
   */
  record Declaration(Set<String> keys, ConfigObject defaults) {}

  /** Looks among these extensions only: code that a record carries is never loaded. */
  public LoadedTypes(Extensions extensions, Services services) {
    this.extensions = extensions;
    this.services = services;
  }

  /** The metric that a block of a config describes, if its type and settings are known. */
  public Optional<Metric> metric(Config block) {
    try {
      return Optional.of(
          extensions.configure(Metric.class, block.root(), "metrics").create(services));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The one-line description of a type of feature or rescorer. */
  public Optional<String> featureSummary(String type) {
    return Stream.of(Feature.class, Rescorer.class)
        .flatMap(point -> extensions.of(Point.of(point)).stream())
        .filter(extension -> extension.type().equals(type))
        .map(ExtensionClass::summary)
        .findFirst();
  }

  /**
   * The declaration of a resolved block's type. Several extension points may have a type of that
   * name, so the one is taken that accounts for most of the block.
   */
  Optional<Declaration> declaration(ConfigObject block) {
    Object type = block.containsKey(TYPE) ? block.get(TYPE).unwrapped() : "";
    return extensions.all().stream()
        .filter(extension -> extension.type().equals(type))
        .flatMap(extension -> declaration(extension, block).stream())
        .filter(declared -> block.keySet().containsAll(declared.defaults().keySet()))
        .max(Comparator.comparingInt(declared -> declared.keys().size()));
  }

  private Optional<Declaration> declaration(ExtensionClass extension, ConfigObject block) {
    Set<String> keys = new TreeSet<>();
    Map<String, ConfigValue> required = new HashMap<>(Map.of(TYPE, block.get(TYPE)));
    for (SettingSpec setting : extension.settings()) {
      keys.add(setting.key());
      if (setting.isRequired() && block.containsKey(setting.key())) {
        required.put(setting.key(), block.get(setting.key()));
      }
    }
    try {
      ConfigObject defaults =
          extensions
              .configure(extension.points().get(0), ConfigValueFactory.fromMap(required), "record")
              .settings()
              .root();
      for (String key : required.keySet()) {
        defaults = defaults.withoutKey(key);
      }
      return Optional.of(new Declaration(keys, defaults));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
