package org.phraselab.runtime.internal.formats.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files of a text's layers and labels, by name. A list of files is joined.
 *
 * @param <F> how a file is known
 */
public record AnnotationFiles<F>(
    Map<String, List<F>> layers, Map<String, List<F>> targetLayers, Map<String, List<F>> labels) {

  /** Turns one way of knowing a file into another. */
  @FunctionalInterface
  interface Finder<F, G> {
    G find(F file) throws IOException;
  }

  /** Keeps the names sorted. */
  public AnnotationFiles {
    layers = new TreeMap<>(layers);
    targetLayers = new TreeMap<>(targetLayers);
    labels = new TreeMap<>(labels);
  }

  /** No layers and no labels. */
  public static <F> AnnotationFiles<F> none() {
    return new AnnotationFiles<>(Map.of(), Map.of(), Map.of());
  }

  /** The layers of one side. */
  public Map<String, List<F>> layers(Side side) {
    return side == Side.SOURCE ? layers : targetLayers;
  }

  /**
   * The files that one side carries, by their keys in a corpus block, such as {@code layers.pos}.
   */
  public Map<String, List<F>> byKey(Side side) {
    Map<String, List<F>> all = new TreeMap<>();
    String prefix = side == Side.SOURCE ? "layers." : "target-layers.";
    layers(side).forEach((name, files) -> all.put(prefix + name, files));
    labels.forEach((name, files) -> all.put("labels." + name, files));
    return all;
  }

  <G> AnnotationFiles<G> map(Finder<F, G> finder) throws IOException {
    return new AnnotationFiles<>(
        map(layers, finder), map(targetLayers, finder), map(labels, finder));
  }

  private <G> Map<String, List<G>> map(Map<String, List<F>> named, Finder<F, G> finder)
      throws IOException {
    Map<String, List<G>> found = new TreeMap<>();
    for (Map.Entry<String, List<F>> each : named.entrySet()) {
      List<G> files = new ArrayList<>();
      for (F file : each.getValue()) {
        files.add(finder.find(file));
      }
      found.put(each.getKey(), files);
    }
    return found;
  }
}
