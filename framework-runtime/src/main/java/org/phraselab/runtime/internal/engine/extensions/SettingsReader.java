package org.phraselab.runtime.internal.engine.extensions;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.phraselab.api.InputException;

/** Checks a block of a config against an extension's settings record, and fills in defaults. */
final class SettingsReader {
  private static final String TYPE = "type";
  private static final int MAX_DEPTH = 32;

  private final Extensions extensions;
  private final Function<Place, Path> files;
  private int depth;

  SettingsReader(Extensions extensions) {
    this(extensions, Place::path);
  }

  SettingsReader(Extensions extensions, Function<Place, Path> files) {
    this.files = files;
    this.extensions = extensions;
  }

  Value.Instance extension(Point point, Place given) {
    Place place = given.asExtension();
    if (++depth > MAX_DEPTH) {
      throw place.error("the blocks nest without end. Name another type for the inner one.");
    }
    ExtensionClass extension = find(point, place);
    Place rest = new Place(place.block().withoutKey(TYPE), place.key());
    String owner = "'" + extension.type() + "'";
    Optional<Value.Group> values = extension.settingsRecord().map(type -> group(type, rest, owner));
    if (values.isEmpty()) {
      refuseUnknownKeys(rest, List.of(), owner);
    }
    depth--;
    return new Value.Instance(extension, values, place);
  }

  private ExtensionClass find(Point point, Place place) {
    List<ExtensionClass> candidates = extensions.of(point);
    List<String> types = candidates.stream().map(ExtensionClass::type).toList();
    if (!place.block().containsKey(TYPE) || place.child(TYPE).isNull()) {
      throw place.error("the block needs a 'type'. " + Names.advice("", types));
    }
    Place type = place.child(TYPE);
    int index = types.indexOf(type.text());
    if (index >= 0) {
      return candidates.get(index);
    }
    String problem =
        extensions.all().stream()
            .filter(other -> other.type().equals(type.text()))
            .findFirst()
            .map(other -> "'" + other.type() + "' is of kind " + other.kind() + ", not ")
            .map(start -> start + point.kind())
            .orElse("unknown " + point.kind() + " '" + type.text() + "'");
    throw type.error(
        problem
            + ". "
            + Names.advice(type.text(), types)
            + " A plugin of your own must be in plugins.paths.");
  }

  Value.Group group(Class<?> settingsRecord, Place place, String owner) {
    List<SettingSpec> specs = SettingSpec.of(settingsRecord);
    refuseUnknownKeys(place, specs.stream().map(SettingSpec::key).toList(), owner);
    Map<String, Value> values = new LinkedHashMap<>();
    List<String> unset = new ArrayList<>();
    for (SettingSpec spec : specs) {
      Value value = setting(spec, place, owner);
      values.put(spec.key(), value);
      if (value instanceof Value.Maybe maybe
          && maybe.value().isEmpty()
          && spec.defaultValue().isEmpty()) {
        unset.add(spec.key());
      }
    }
    return new Value.Group(settingsRecord, values, unset, place);
  }

  private static void refuseUnknownKeys(Place place, List<String> known, String owner) {
    for (String key : new TreeSet<>(place.block().keySet())) {
      if (!known.contains(key) && !place.child(key).isNull()) {
        String advice = known.isEmpty() ? "It has none." : Names.advice(key, known);
        throw place.child(key).error("unknown setting '" + key + "' of " + owner + ". " + advice);
      }
    }
  }

  private Value setting(SettingSpec spec, Place block, String owner) {
    String key = block.key() + "." + spec.key();
    boolean optional = spec.type() instanceof SettingType.Maybe;
    Optional<ConfigValue> fallback = spec.defaultValue();
    ConfigValue given = block.block().get(spec.key());
    if (given != null && (optional || !new Place(given, key).isNull())) {
      ConfigValue merged = fallback.map(value -> over(given, value, spec.type())).orElse(given);
      return value(spec, spec.type(), new Place(merged, key));
    }
    if (spec.isRequired()) {
      throw missing(spec, block, owner);
    }
    if (optional && fallback.isEmpty()) {
      return new Value.Maybe(Optional.empty());
    }
    return value(spec, spec.type(), new Place(fallback.orElse(ConfigFactory.empty().root()), key));
  }

  private static InputException missing(SettingSpec spec, Place block, String owner) {
    return block.error(
        "%s needs the setting '%s' (%s): %s"
            .formatted(owner, spec.key(), spec.type().description(), spec.declaration().doc()));
  }

  /** A block merges over its default, unless it names another type. */
  private static ConfigValue over(ConfigValue given, ConfigValue fallback, SettingType type) {
    if (type instanceof SettingType.Maybe maybe) {
      return over(given, fallback, maybe.element());
    }
    if (new Place(given, "").addsToDefault() && fallback instanceof ConfigList items) {
      List<ConfigValue> all = new ArrayList<>(items);
      all.addAll((ConfigList) given);
      return ConfigValueFactory.fromIterable(all).withOrigin(given.origin());
    }
    if (type instanceof SettingType.Nested
        && asBlock(given) instanceof ConfigObject block
        && asBlock(fallback) instanceof ConfigObject base) {
      boolean sameType = !block.containsKey(TYPE) || block.get(TYPE).equals(base.get(TYPE));
      return sameType ? block.withFallback(base) : block;
    }
    return type instanceof SettingType.Group ? given.withFallback(fallback) : given;
  }

  /** A bare name is short for a block with that type. */
  private static ConfigValue asBlock(ConfigValue value) {
    return new Place(value, "").asExtension().value();
  }

  private Value value(SettingSpec spec, SettingType type, Place place) {
    if (type instanceof SettingType.Maybe maybe) {
      return new Value.Maybe(
          place.isNull() ? Optional.empty() : Optional.of(value(spec, maybe.element(), place)));
    } else if (type instanceof SettingType.Many many) {
      return new Value.Many(
          place.elements().stream().map(element -> value(spec, many.element(), element)).toList());
    } else if (type instanceof SettingType.Named named) {
      SortedMap<String, Value> values = new TreeMap<>();
      for (String name : place.block().keySet()) {
        if (!place.child(name).isNull()) {
          values.put(name, value(spec, named.element(), place.child(name)));
        }
      }
      return new Value.Named(values);
    } else if (type instanceof SettingType.Group group) {
      return group(group.settingsRecord(), place, "'" + spec.key() + "'");
    } else if (type instanceof SettingType.Nested nested) {
      Value.Instance instance = extension(nested.point(), place);
      return nested.trained() ? new Value.Trained(new Configured<>(instance)) : instance;
    } else if (type instanceof SettingType.Choice choice) {
      return constant(choice.constants(), place);
    }
    return Scalars.read((SettingType.Simple) type, spec, place, files);
  }

  private static Value constant(Map<String, Object> constants, Place place) {
    String name = place.text();
    Object constant = constants.get(name);
    if (constant == null) {
      throw place.error("unknown value '" + name + "'. " + Names.advice(name, constants.keySet()));
    }
    return new Value.Constant(constant, ConfigUtil.quoteString(name));
  }
}
