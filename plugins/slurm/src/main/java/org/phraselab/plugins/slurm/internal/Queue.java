package org.phraselab.plugins.slurm.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;

/** The user's jobs at one moment, with those that ended in the last few minutes. */
final class Queue {
  private final SortedMap<Long, QueueEntry> byId = new TreeMap<>();
  private final Map<String, QueueEntry> byName = new HashMap<>();

  Queue(List<QueueEntry> entries) {
    BinaryOperator<QueueEntry> current =
        BinaryOperator.maxBy(
            Comparator.comparing(QueueEntry::isLive).thenComparingLong(QueueEntry::id));
    for (QueueEntry entry : entries) {
      byId.put(entry.id(), entry);
      byName.merge(entry.name(), entry, current);
    }
  }

  Optional<QueueEntry> withId(long id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The live job with this name, or else the latest. */
  Optional<QueueEntry> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Whether any of the user's jobs holds resources. */
  boolean hasStartedJobs() {
    return byId.values().stream().anyMatch(entry -> !entry.isPending() && !entry.hasEnded());
  }

  /** The live jobs with these names, less those that a job with another name waits for. */
  SortedSet<Long> neededOnlyBy(Set<String> names) {
    SortedSet<Long> ours = new TreeSet<>();
    Deque<QueueEntry> staying = new ArrayDeque<>();
    for (QueueEntry entry : byId.values()) {
      if (entry.isLive() && names.contains(entry.name())) {
        ours.add(entry.id());
      } else if (entry.isLive()) {
        staying.add(entry);
      }
    }
    while (!staying.isEmpty()) {
      for (long needed : staying.remove().dependencies()) {
        if (ours.remove(needed)) {
          withId(needed).ifPresent(staying::add);
        }
      }
    }
    return ours;
  }
}
