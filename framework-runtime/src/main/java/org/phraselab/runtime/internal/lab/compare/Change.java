package org.phraselab.runtime.internal.lab.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;

/** A key whose value differs between the reference system and another; either may lack it. */
public record Change(String key, Optional<String> before, Optional<String> after) {
  private static final String TYPE = ".type";

  /**
   * In order of key. Where a block came, went or changed its type, the keys that only one side has
   * in it follow from that, and are left out.
   */
  static List<Change> between(SortedMap<String, String> before, SortedMap<String, String> after) {
    SortedSet<String> keys = new TreeSet<>(before.keySet());
    keys.addAll(after.keySet());
    List<Change> changes = new ArrayList<>();
    for (String key : keys) {
      Change change =
          new Change(
              key, Optional.ofNullable(before.get(key)), Optional.ofNullable(after.get(key)));
      if (!change.before.equals(change.after)) {
        changes.add(change);
      }
    }
    return changes.stream()
        .filter(change -> changes.stream().noneMatch(other -> other.implies(change)))
        .toList();
  }

  private boolean implies(Change other) {
    return key.endsWith(TYPE)
        && !other.key.equals(key)
        && other.key.startsWith(block() + ".")
        && (other.before.isEmpty() || other.after.isEmpty());
  }

  private String block() {
    return key.endsWith(TYPE) ? key.substring(0, key.length() - TYPE.length()) : key;
  }

  /** In a few words. */
  public String describe() {
    if (after.isEmpty()) {
      return block() + " removed";
    }
    return key + " = " + after.get() + before.map(old -> " (was " + old + ")").orElse("");
  }
}
