package org.phraselab.api.feature;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers immutable values, such as records or strings, so that they can be a feature's state.
 * Equal values get the same number. Make one for each scorer.
 *
 * @param <T> the values
 */
public final class States<T> {
  private final Object2IntOpenHashMap<T> numbers = new Object2IntOpenHashMap<>();
  private final List<T> values = new ArrayList<>();

  /** No values yet. The first gets the number 0. */
  public States() {}

  /** The state that stands for the value. */
  public long intern(T value) {
    int number = numbers.getOrDefault(value, -1);
    if (number < 0) {
      number = values.size();
      numbers.put(value, number);
      values.add(value);
    }
    return number;
  }

  /** The value that a state stands for. */
  public T get(long state) {
    return values.get(Math.toIntExact(state));
  }
}
