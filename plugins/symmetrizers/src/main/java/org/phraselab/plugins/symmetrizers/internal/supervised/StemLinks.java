package org.phraselab.plugins.symmetrizers.internal.supervised;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.kit.ArrayFile;

/**
 * How often the corpus links words that begin alike. In a language with many endings, that says
 * more of a rare word than its own few links do. A stem is a hash of a word's first letters.
 *
 * @param links the expected links between two stems
 * @param counts the occurrences of a stem, on each side
 */
record StemLinks(PairCounts links, PairCounts counts) {
  private static final int[] LENGTHS = {3, 5};
  private static final int SOURCE = 0;
  private static final int TARGET = 1;

  /** The number of features of a link. */
  static final int FEATURES = 2 * LENGTHS.length;

  /** The stems of a sentence's words. */
  static final class Stems {
    private final int[][] byLength;

    Stems(Phrase sentence) {
      byLength = new int[LENGTHS.length][sentence.size()];
      for (int position = 0; position < sentence.size(); position++) {
        String word = sentence.word(position);
        for (int length = 0; length < LENGTHS.length; length++) {
          int hash = word.substring(0, Math.min(LENGTHS[length], word.length())).hashCode();
          byLength[length][position] = (LENGTHS.length * hash + length) & Integer.MAX_VALUE;
        }
      }
    }
  }

  /** Empty counts for a corpus with so many words on a side. */
  static StemLinks forWords(long words) {
    return new StemLinks(new PairCounts(LENGTHS.length * words), new PairCounts(words));
  }

  static StemLinks read(ArrayFile file) {
    return new StemLinks(PairCounts.read(file, "stem-links"), PairCounts.read(file, "stems"));
  }

  void write(ArrayFile.Writer file) throws IOException {
    links.write(file, "stem-links");
    counts.write(file, "stems");
  }

  void addSentences(Stems source, Stems target) {
    for (int length = 0; length < LENGTHS.length; length++) {
      Arrays.stream(source.byLength[length]).forEach(stem -> counts.add(stem, SOURCE, 1));
      Arrays.stream(target.byLength[length]).forEach(stem -> counts.add(stem, TARGET, 1));
    }
  }

  void addLink(Stems source, int s, Stems target, int t, float posterior) {
    for (int length = 0; length < LENGTHS.length; length++) {
      links.add(source.byLength[length][s], target.byLength[length][t], posterior);
    }
  }

  /** For each length, the share of either stem's occurrences that are linked to the other stem. */
  void describe(Stems source, int s, Stems target, int t, float own, float[] into, int start) {
    for (int length = 0; length < LENGTHS.length; length++) {
      int from = source.byLength[length][s];
      int to = target.byLength[length][t];
      float elsewhere = links.get(from, to) - own;
      into[start + 2 * length] = WordProfiles.share(elsewhere, counts.get(from, SOURCE));
      into[start + 2 * length + 1] = WordProfiles.share(elsewhere, counts.get(to, TARGET));
    }
  }
}
