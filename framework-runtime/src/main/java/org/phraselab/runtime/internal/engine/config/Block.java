package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.Place;

/** A block of a config whose keys the runtime itself reads. A key set to null counts as absent. */
public record Block(Place place) {
  /** Refuses a value that is no block. */
  public Block {
    place.block();
  }

  /** The top level of a config. */
  public static Block root(Config config) {
    return new Block(new Place(config.root(), ""));
  }

  /** The block of an extension, for which the bare name of its type may stand. */
  public static Block ofExtension(Place place) {
    return new Block(place.asExtension());
  }

  /** The error for a name that is not among the valid ones. */
  public static InputException unknown(
      Place place, String kind, String name, Collection<String> valid) {
    return place.error("unknown " + kind + " '" + name + "'. " + Names.advice(name, valid));
  }

  /** The block as HOCON's object. */
  public ConfigObject values() {
    return place.block();
  }

  /** The keys, sorted. */
  public List<String> keys() {
    return values().keySet().stream().filter(key -> find(key).isPresent()).sorted().toList();
  }

  /** The keys in the order of their lines; those from {@code --set} come last. */
  public List<String> keysAsWritten() {
    Comparator<String> byLine =
        Comparator.comparing((String key) -> get(key).toString().startsWith("--set"))
            .thenComparingInt(key -> get(key).value().origin().lineNumber());
    return keys().stream().sorted(byLine).toList();
  }

  /** The value of a key, if it has one. */
  public Optional<Place> find(String key) {
    ConfigValue value = values().get(key);
    return value == null || Layers.isNull(value) ? Optional.empty() : Optional.of(place.child(key));
  }

  /** The value of a key that must have one. */
  public Place get(String key) {
    return find(key)
        .orElseThrow(() -> new InputException("The config needs the key '" + keyOf(key) + "'."));
  }

  /** The block at a key; an empty one if there is none. */
  public Block block(String key) {
    return new Block(find(key).orElse(new Place(ConfigFactory.empty().root(), keyOf(key))));
  }

  /** The list at a key. It is empty if the key has no value. */
  public List<Place> list(String key) {
    return find(key).map(Place::elements).orElse(List.of());
  }

  /** The truth value at a key. */
  public boolean flag(String key, boolean byDefault) {
    return find(key).map(Place::truth).orElse(byDefault);
  }

  /** Refuses any other key, naming the nearest valid one. */
  public void allowOnly(Collection<String> valid) {
    for (String key : keys()) {
      if (!valid.contains(key)) {
        throw unknown(get(key), "key", key, valid);
      }
    }
  }

  /** The block without these keys. */
  public Block without(Collection<String> keys) {
    ConfigObject rest = values();
    for (String key : keys) {
      rest = rest.withoutKey(key);
    }
    return new Block(new Place(rest, place.key()));
  }

  /** The block with no other keys than these. */
  public Block only(Collection<String> keys) {
    return without(values().keySet().stream().filter(key -> !keys.contains(key)).toList());
  }

  /** This block as a layer over another. */
  public Block over(Block lower) {
    ConfigObject merged =
        Layers.override(lower.values().atKey("x").root(), values().atKey("x").root());
    return new Block(new Place(merged.toConfig().getValue("x"), place.key()));
  }

  private String keyOf(String key) {
    return place.key().isEmpty() ? key : place.key() + "." + key;
  }
}
