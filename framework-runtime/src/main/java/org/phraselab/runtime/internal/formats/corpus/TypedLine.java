package org.phraselab.runtime.internal.formats.corpus;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phraselab.api.corpus.Sentence;

/**
 * A line as it was read, with a value of each layer for each of its words. It costs less than a
 * {@link Sentence}, which a large text without layers never needs.
 */
public record TypedLine(String text, Map<String, List<String>> layers, Map<String, String> labels) {
  /** A line without layers or labels. */
  public static TypedLine of(String text) {
    return new TypedLine(text, Map.of(), Map.of());
  }

  /** The line as the sentence with this number, from 0. */
  public Sentence sentence(int number) {
    Sentence sentence = Sentence.of(text).withNumber(number).withLabels(labels);
    for (Map.Entry<String, List<String>> layer : layers.entrySet()) {
      sentence = sentence.withLayer(layer.getKey(), layer.getValue());
    }
    return sentence;
  }

  TypedLine withLayer(String name, List<String> values) {
    Map<String, List<String>> more = new TreeMap<>(layers);
    more.put(name, values);
    return new TypedLine(text, more, labels);
  }

  TypedLine withLabel(String name, String value) {
    Map<String, String> more = new TreeMap<>(labels);
    more.put(name, value);
    return new TypedLine(text, layers, more);
  }
}
