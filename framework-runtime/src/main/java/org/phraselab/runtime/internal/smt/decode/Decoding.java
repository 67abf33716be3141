package org.phraselab.runtime.internal.smt.decode;

import java.util.List;

/**
 * What the search of one sentence found.
 *
 * @param translations at least one, with distinct words, the best first
 * @param optimal whether the search proved that none is better than the first
 * @param graph the search graph, if it was asked for
 * @param rejected whether features rejected all that the search found; one is then given
 */
public record Decoding(
    List<Translation> translations, boolean optimal, List<GraphArc> graph, boolean rejected) {
  /** The translation with the highest model score. */
  public Translation best() {
    return translations.get(0);
  }

  /** What to tell the user about so many {@link #rejected} sentences. */
  public static String rejectionNotice(int sentences) {
    return "In %s of the sentences, features rejected every translation that the search found. Each got the one with the fewest rejections."
        .formatted(sentences);
  }
}
