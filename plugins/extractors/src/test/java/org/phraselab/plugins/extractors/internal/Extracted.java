package org.phraselab.plugins.extractors.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.SentencePair;
import org.phraselab.testsupport.Box;

/** What an extractor gives for one pair. */
final class Extracted {
  private Extracted() {}

  static Map<Box, Double> by(Extractor extractor, SentencePair pair) {
    Map<Box, Double> counts = new LinkedHashMap<>();
    extractor.extract(
        pair,
        (left, right, top, bottom, count) ->
            counts.merge(new Box(left, right, top, bottom), count, Double::sum));
    return counts;
  }
}
