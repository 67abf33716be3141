package org.phraselab.runtime.internal.lab.compare;

import com.typesafe.config.ConfigObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/**
 * What differs between one system's config and others'. A change is left out only if it follows
 * from those that are listed, so systems whose configs differ never show the same list.
 */
final class ConfigDifferences {
  private static final String TYPE = "." + LoadedTypes.TYPE;

  private final LoadedTypes types;
  private final Typed before;

  /**
   * A config with what its types declare.
   *
   * @param defaults by full key
   * @param declared the full keys of each block's settings, if its type is loaded
   */
  private record Typed(
      NavigableMap<String, String> settings,
      NavigableMap<String, String> defaults,
      Map<String, List<String>> declared) {

    boolean hasBlock(String block) {
      return !within(settings, block).isEmpty();
    }

    boolean declares(String block, String key) {
      return declared.getOrDefault(block, List.of()).stream()
          .anyMatch(setting -> (key + ".").startsWith(setting + "."));
    }
  }

  ConfigDifferences(ComparedSystem base, LoadedTypes types) {
    this.types = types;
    this.before = typed(base);
  }

  /** In order of key. */
  List<Change> of(ComparedSystem system) {
    Typed after = typed(system);
    SortedSet<String> keys = new TreeSet<>(before.settings().keySet());
    keys.addAll(after.settings().keySet());
    List<Change> changes = new ArrayList<>();
    List<String> retyped = new ArrayList<>();
    for (String key : keys) {
      Optional<String> old = Optional.ofNullable(before.settings().get(key));
      Optional<String> fresh = Optional.ofNullable(after.settings().get(key));
      if (!old.equals(fresh)) {
        changes.add(new Change(key, old, fresh));
        if (key.endsWith(TYPE)) {
          retyped.add(key.substring(0, key.length() - TYPE.length()));
        }
      }
    }
    return changes.stream()
        .filter(change -> retyped.stream().noneMatch(block -> follows(change, block, after)))
        .toList();
  }

  /** Whether a change is only what comes of adding or removing a block, or changing its type. */
  private boolean follows(Change change, String block, Typed after) {
    String key = change.key();
    if (!key.startsWith(block + ".") || key.equals(block + TYPE)) {
      return false;
    }
    if (change.after().isPresent()) {
      return change.before().isEmpty() && change.after().get().equals(after.defaults().get(key));
    }
    return !after.hasBlock(block)
        || (before.declares(block, key)
            && after.declared().containsKey(block)
            && !after.declares(block, key));
  }

  private Typed typed(ComparedSystem system) {
    Typed typed = new Typed(new TreeMap<>(system.settings()), new TreeMap<>(), new HashMap<>());
    StoredRun run = system.first();
    declare("", run.config().root(), new FlatSettings(run.run().provenance()), typed);
    return typed;
  }

  private void declare(String key, ConfigObject block, FlatSettings flat, Typed typed) {
    String defaultType = typed.defaults().get(key + TYPE);
    if (defaultType != null && !defaultType.equals(typed.settings().get(key + TYPE))) {
      // What the outer block gives as defaults here holds only for the type that it names.
      within(typed.defaults(), key).clear();
    }
    types
        .declaration(block)
        .ifPresent(
            declaration -> {
              flat.flatten(key, declaration.defaults()).forEach(typed.defaults()::putIfAbsent);
              typed
                  .declared()
                  .put(
                      key,
                      declaration.keys().stream()
                          .map(name -> FlatSettings.child(key, name))
                          .toList());
            });
    block.forEach(
        (name, value) -> {
          if (value instanceof ConfigObject inner) {
            declare(FlatSettings.child(key, name), inner, flat, typed);
          }
        });
  }

  private static NavigableMap<String, String> within(
      NavigableMap<String, String> all, String block) {
    return all.subMap(block + '.', true, block + (char) ('.' + 1), false);
  }
}
