package org.phraselab.runtime.internal.smt.evaluate;

import java.util.List;
import java.util.Map;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.smt.decode.Segmentation;

/**
 * A translated and scored test set. Every list has one entry a sentence.
 *
 * @param sources as read, before tokenizing, so that they are the same for every variant
 * @param references one list for each reference file, as read
 * @param translations the finished text that was scored
 * @param figures further results on this set, named as in {@link Figure}
 */
public record TestOutput(
    String name,
    List<String> sources,
    List<List<String>> references,
    List<String> translations,
    List<Segmentation> segmentations,
    List<Scored> metrics,
    Map<String, Double> figures) {

  /**
   * One metric's view of the translations.
   *
   * @param name what tables and JSON call it
   * @param config its block of the config, {@code type} included, as HOCON
   * @param statistics of each sentence
   * @param lowercased whether the caser changed the references, as it changes the output
   */
  public record Scored(
      String name, String config, Metric metric, List<double[]> statistics, boolean lowercased) {}
}
