package org.phraselab.plugins.extractors.internal;

import java.util.Arrays;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.kit.StableMath;

/** The relative frequencies of the words of a text. */
final class Unigrams {
  private final double[] logs;

  Unigrams(Corpus text) {
    long[] counts = text.frequencies();
    logs = new double[counts.length];
    Arrays.setAll(logs, word -> StableMath.log((double) counts[word] / (double) text.wordCount()));
  }

  /** The logarithm of the product over the words of a span. */
  double log(Phrase sentence, int start, int end) {
    double sum = 0;
    for (int position = start; position < end; position++) {
      sum += logs[sentence.id(position)];
    }
    return sum;
  }
}
