package org.phraselab.plugins.aligners.internal.lexicon;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Spelling;
import org.phraselab.api.corpus.Vocabulary;

/**
 * Prior counts for words that meet and are spelled alike: names, numbers and loan words, which are
 * often too rare to be learned from counts alone.
 */
final class Cognates {
  private final int[][] slots;
  private final float[][] priors;

  Cognates(Cooccurrences index, double weight, Workers workers) {
    Vocabulary sourceWords = index.corpus().source().vocabulary();
    Vocabulary targetWords = index.corpus().target().vocabulary();
    Spelling[] targets = new Spelling[targetWords.size()];
    Arrays.setAll(targets, word -> new Spelling(targetWords.word(word)));
    long[] signatures = Arrays.stream(targets).mapToLong(Spelling::signature).toArray();
    slots = new int[sourceWords.size()][];
    priors = new float[sourceWords.size()][];
    Rows.forEach(
        slots.length,
        workers,
        (word, worker) -> {
          Spelling source = new Spelling(sourceWords.word(word));
          long signature = source.signature();
          IntArrayList similarSlots = new IntArrayList();
          FloatArrayList counts = new FloatArrayList();
          int[] row = index.row(word);
          for (int slot = 0; slot < row.length; slot++) {
            boolean candidate = Spelling.mayBeSimilar(signature, signatures[row[slot]]);
            float similarity = candidate ? source.similarity(targets[row[slot]]) : 0;
            if (similarity > 0) {
              similarSlots.add(slot);
              counts.add((float) (weight * similarity));
            }
          }
          slots[word] = similarSlots.toIntArray();
          priors[word] = counts.toFloatArray();
        });
  }

  void addTo(LinkCounts counts) {
    for (int word = 0; word < slots.length; word++) {
      for (int k = 0; k < slots[word].length; k++) {
        counts.addPrior(word, slots[word][k], priors[word][k]);
      }
    }
  }
}
