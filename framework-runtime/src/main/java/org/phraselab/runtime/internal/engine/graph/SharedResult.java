package org.phraselab.runtime.internal.engine.graph;

import java.util.Map;
import java.util.function.Supplier;

/**
 * A part of the work that several steps have in common, but that is too large to store for what it
 * saves. It stays in memory for a while, if there is room. A step that does not find it there
 * computes it without waiting for another.
 */
public final class SharedResult<T> {
  private final Class<T> type;
  private final Supplier<String> planName;
  private final Map<String, Object> recent;

  SharedResult(Class<T> type, Supplier<String> planName, Map<String, Object> recent) {
    this.type = type;
    this.planName = planName;
    this.recent = recent;
  }

  /** What another step has computed, or else the result of this work. Nobody may change it. */
  public T get(Supplier<T> work) {
    Object result = recent.get(planName.get());
    if (result == null) {
      result = work.get();
      recent.put(planName.get(), result);
    }
    return type.cast(result);
  }
}
