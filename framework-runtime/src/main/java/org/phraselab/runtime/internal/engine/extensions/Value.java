package org.phraselab.runtime.internal.engine.extensions;

import com.google.common.collect.Maps;
import com.typesafe.config.ConfigUtil;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phraselab.api.training.Resource;

/** A checked setting. It can be written out again, or made into the object that a record holds. */
sealed interface Value {
  /** The value as JSON, with sorted keys. */
  String render(Style style);

  Object create(Injection injection);

  default List<Value> parts() {
    return List.of();
  }

  /** This value and all within it, down to but not into trained resources. */
  default Stream<Value> flatten() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Value::flatten));
  }

  /** How to write files, and whether extensions carry the digests of their code. */
  record Style(Function<Path, String> files, boolean withCode) {}

  /** A value that is written in braces. */
  sealed interface Block extends Value {
    /** The JSON of each key's value, sorted by key. */
    Map<String, String> fields(Style style);

    Place place();

    /** The block without some keys: for its identity, and not to be created. */
    Block without(Set<String> keys);

    @Override
    default String render(Style style) {
      return json(fields(style));
    }

    static String json(Map<String, String> fields) {
      return fields.entrySet().stream()
          .map(field -> ConfigUtil.quoteString(field.getKey()) + ":" + field.getValue())
          .collect(Collectors.joining(",", "{", "}"));
    }
  }

  record Constant(Object object, String json) implements Value {
    @Override
    public String render(Style style) {
      return json;
    }

    @Override
    public Object create(Injection injection) {
      return object;
    }
  }

  record File(Path path, Place place) implements Value {
    @Override
    public String render(Style style) {
      return ConfigUtil.quoteString(style.files().apply(path));
    }

    @Override
    public Object create(Injection injection) {
      return path;
    }
  }

  record Maybe(Optional<Value> value) implements Value {
    @Override
    public String render(Style style) {
      return value.map(present -> present.render(style)).orElse("null");
    }

    @Override
    public Object create(Injection injection) {
      return value.map(present -> present.create(injection));
    }

    @Override
    public List<Value> parts() {
      return value.stream().toList();
    }
  }

  record Many(List<Value> values) implements Value {
    @Override
    public String render(Style style) {
      return values.stream().map(v -> v.render(style)).collect(Collectors.joining(",", "[", "]"));
    }

    @Override
    public Object create(Injection injection) {
      return values.stream().map(value -> value.create(injection)).toList();
    }

    @Override
    public List<Value> parts() {
      return values;
    }
  }

  record Named(SortedMap<String, Value> values) implements Value {
    @Override
    public String render(Style style) {
      return Block.json(Maps.transformValues(values, value -> value.render(style)));
    }

    @Override
    public Object create(Injection injection) {
      return Collections.unmodifiableMap(
          new TreeMap<>(Maps.transformValues(values, value -> value.create(injection))));
    }

    @Override
    public List<Value> parts() {
      return List.copyOf(values.values());
    }
  }

  /**
   * A settings record.
   *
   * @param values by key, in the order of the components
   * @param unset the optional keys that have no default and were not given
   */
  record Group(Class<?> type, Map<String, Value> values, List<String> unset, Place place)
      implements Block {
    @Override
    public Group without(Set<String> keys) {
      return new Group(type, Maps.filterKeys(values, key -> !keys.contains(key)), unset, place);
    }

    @Override
    public Map<String, String> fields(Style style) {
      Map<String, String> fields = new TreeMap<>();
      values.forEach((key, value) -> fields.put(key, value.render(style)));
      unset.forEach(fields::remove);
      return fields;
    }

    @Override
    public Object create(Injection injection) {
      Object[] arguments = values.values().stream().map(value -> value.create(injection)).toArray();
      Class<?>[] types =
          Arrays.stream(type.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new);
      try {
        Constructor<?> canonical = type.getDeclaredConstructor(types);
        canonical.setAccessible(true);
        return canonical.newInstance(arguments);
      } catch (ReflectiveOperationException e) {
        throw Injection.failure(place, type, e);
      }
    }

    @Override
    public List<Value> parts() {
      return List.copyOf(values.values());
    }
  }

  record Instance(ExtensionClass extension, Optional<Group> settings, Place place)
      implements Block {
    @Override
    public Instance without(Set<String> keys) {
      return new Instance(extension, settings.map(group -> group.without(keys)), place);
    }

    @Override
    public Map<String, String> fields(Style style) {
      Map<String, String> fields = settings.map(s -> s.fields(style)).orElseGet(TreeMap::new);
      fields.put("type", ConfigUtil.quoteString(extension.type()));
      if (style.withCode()) {
        fields.put("@code", ConfigUtil.quoteString(extension.digest()));
      }
      return fields;
    }

    @Override
    public Object create(Injection injection) {
      return injection.construct(this);
    }

    @Override
    public List<Value> parts() {
      return settings.map(List::<Value>of).orElse(List.of());
    }
  }

  /** A setting that names another experiment. Its steps, and not its name, count in a key. */
  record Experiment(Place place) implements Value {
    @Override
    public String render(Style style) {
      return ConfigUtil.quoteString(style.withCode() ? "" : CheckedBlock.placeholder(place));
    }

    @Override
    public Object create(Injection injection) {
      return injection.trained(resolver -> resolver.experiment(place));
    }
  }

  record Trained(Configured<Resource<?>> resource) implements Value {
    @Override
    public String render(Style style) {
      return resource.value().render(style);
    }

    @Override
    public Object create(Injection injection) {
      return injection.trained(resolver -> resolver.load(resource));
    }
  }
}
