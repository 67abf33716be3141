package org.phraselab.plugins.phrasetables.internal.suffix;

import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.plugins.phrasetables.internal.format.Totals;
import org.phraselab.plugins.phrasetables.internal.format.Unpacker;
import org.phraselab.plugins.phrasetables.internal.suffix.SuffixArray.Range;

/**
 * Estimates the totals that smoothing needs from the phrases that begin every k-th suffix. A phrase
 * with n occurrences is met with probability min(1, n / k), so it counts the inverse of that
 * (Horvitz and Thompson 1952).
 */
final class SampledTotals {
  private static final String FILE = "totals.bin";
  private static final String KIND = "sampled-totals";
  private static final int VERSION = 1;
  private static final int SUFFIXES = 5000;
  private static final int LONGEST_PHRASE = 7;

  private SampledTotals() {}

  static void write(Sampler sampler, Path folder, Workers workers) throws IOException {
    int words = sampler.corpus().source().size();
    int step = Math.max(1, words / SUFFIXES);
    Totals totals = new Totals();
    workers.<Totals>inOrder(
        words / step,
        (task, worker) -> totalsAt(sampler, task * step, step),
        part -> totals.add(part, 1));
    try (ArrayFile.Writer file = ArrayFile.create(folder.resolve(FILE), KIND, VERSION)) {
      totals.write(file);
      file.finish();
    }
  }

  static Totals read(Path folder) throws IOException {
    return Totals.read(ArrayFile.open(folder.resolve(FILE), KIND, VERSION));
  }

  private static Totals totalsAt(Sampler sampler, int rank, int step) {
    SuffixArray source = sampler.corpus().source();
    int number = source.sentenceOf(rank);
    Phrase sentence = source.sentence(number);
    int start = source.offsetOf(rank, number);
    Totals totals = new Totals();
    for (int length = 1; length <= Math.min(LONGEST_PHRASE, sentence.size() - start); length++) {
      Range range = source.find(sentence.slice(start, start + length));
      boolean metBefore = rank - step >= range.start();
      if (!metBefore) {
        Totals own = new Totals();
        for (Unpacker pairs = sampler.translate(range, length).packed().unpacker();
            pairs.hasMore(); ) {
          own.addPair(pairs.frame());
        }
        totals.add(own, Math.max(1, (double) step / range.size()));
      }
    }
    return totals;
  }
}
